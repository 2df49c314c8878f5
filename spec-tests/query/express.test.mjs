import assert from "node:assert/strict";
import { parse, withOptions } from "evergreen-url/query";
import express from "express";
import { serve } from "../support/server.mjs";

async function queryOf(parser, path) {
  const app = express().set("query parser", parser);
  app.get("/", (request, response) => response.json(request.query));
  const server = await serve(app);
  try {
    return await (await fetch(server.origin + path)).json();
  } finally {
    server.close();
  }
}

describe("as Express's query parser", () => {
  it("parse serves as it is, with a query or without", async () => {
    assert.deepEqual(await queryOf(parse, "/?a=1&a=2&q=x+y"), { a: ["1", "2"], q: "x y" });
    assert.deepEqual(await queryOf(parse, "/"), {});
  });

  it("bound options nest and convert", async () => {
    const dialect = withOptions({ nesting: "bracket", types: true });
    assert.deepEqual(await queryOf(dialect.parse, "/?f[id][]=1&f%5Bon%5D=true"), {
      f: { id: [1], on: true },
    });
  });
});
