// The package as users get it from its tarball.

import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { lend, newProject, tarball, writeFiles } from "../../scripts/support/project.mjs";
import { inNewProcess, output, run, temporaryFolder } from "../../scripts/support/run.mjs";
import { assertWorks, EXPORTS, SCRIPTS } from "../support/package.mjs";
import { echo, serve } from "../support/server.mjs";
import { compileAgainstNodeTypes, compileTypeTests } from "../support/types.mjs";

function tool(name, args, cwd) {
  return output(join(ROOT, "node_modules/.bin", name), args, { cwd });
}

describe("the tarball", () => {
  let project;
  before(async () => (project = await newProject()));

  it("works by require and by import, with no dependency", async () => {
    assert.deepEqual(
      readdirSync(join(project, "node_modules")).filter((name) => name[0] !== "."),
      ["evergreen-url"],
    );
    await assertWorks(project);
  });

  it("installs with no warning", async () => {
    const args = ["install", "--offline", "--no-audit", await tarball()];
    const cwd = temporaryFolder();
    writeFiles(cwd, { "package.json": "{}" });
    const { status, stderr } = await run("npm", args, {
      cwd,
      env: { npm_config_loglevel: "warn" },
    });
    assert.deepEqual([status, stderr], [0, ""]);
  });

  it("is clean by publint and attw", async () => {
    await tool("publint", ["--strict", await tarball()]);
    await tool("attw", [
      await tarball(),
      "--no-definitely-typed",
      "--exclude-entrypoints",
      ...SCRIPTS.map((file) => `dist/${file}`),
    ]);
  });

  it("has a file for each entry, for resolvers that do not know `exports`", async () => {
    const lacking = await inNewProcess(
      (entries) =>
        entries.filter(
          (entry) =>
            require(`./node_modules/evergreen-url${entry}`) !== require(`evergreen-url${entry}`),
        ),
      Object.keys(EXPORTS),
      { cwd: project },
    );
    assert.deepEqual(lacking, []);
  });

  it("has every file that a release has had for a program to load or read", () => {
    const released = readFileSync(join(import.meta.dirname, "released-paths.txt"), "utf8");
    const paths = released.match(/^[^#\n].*/gm);
    assert.ok(paths.includes("dist/polyfill.min.js"));
    assert.deepEqual(
      paths.filter((path) => !existsSync(join(project, "node_modules/evergreen-url", path))),
      [],
    );
  });

  it("has the docs, but no screenshot and no source of the code that only Node runs", () => {
    const files = readdirSync(join(project, "node_modules/evergreen-url"), { recursive: true });
    assert.ok(files.includes("docs/tools.md"));
    assert.deepEqual(
      files.filter((file) => /\.png$|^lib\/(cli|conformance)/.test(file)),
      [],
    );
  });

  describe("its types", () => {
    const typescript = join(ROOT, "node_modules/typescript");

    it("hold under the node16 and bundler resolutions", async () => {
      await compileTypeTests(typescript, project, "node16");
      await compileTypeTests(typescript, project, "bundler");
    });

    it("fit Node's", async () => {
      lend(project, "@types/node");
      await compileAgainstNodeTypes(typescript, project);
    });
  });

  it("stands in for whatwg-url under node-fetch and mongodb-connection-string-url", async () => {
    const cwd = await newProject(`whatwg-url@file:${await tarball()}`);
    for (const name of ["node-fetch", "mongodb-connection-string-url"]) {
      const from = join(ROOT, "node_modules", name);
      cpSync(from, join(cwd, "node_modules", name), {
        recursive: true,
        filter: (path) => path !== join(from, "node_modules"),
      });
    }
    const server = await serve(echo);
    const use = async (origin) => {
      // node-fetch prefers Node's own class where there is one.
      const url = require("node:url");
      Object.defineProperty(url, "URL", { value: undefined });
      const { ConnectionString } = require("mongodb-connection-string-url");
      const connection = new ConnectionString("mongodb://u:p@a.test:1,b.test/db?authSource=x");
      connection.searchParams.set("AUTHSOURCE", "y z");
      const response = await require("node-fetch")(`${origin}/a/../é?x`, {
        agent: new (require("node:http").Agent)(),
      });
      return [
        require("whatwg-url/package.json").name,
        connection.hosts,
        String(connection),
        (await response.json()).url,
      ];
    };
    try {
      assert.deepEqual(await inNewProcess(use, server.origin, { cwd }), [
        "evergreen-url",
        ["a.test:1", "b.test"],
        "mongodb://u:p@a.test:1,b.test/db?authSource=y+z",
        "/%C3%A9?x",
      ]);
    } finally {
      server.close();
    }
  });
});
