// Baselines of version 1. Release be0545d wrote each file in baselines/, with
// `diff SUBJECT --count 300 --baseline FILE --update`, for the subject that its test names.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { cli, temporaryFile } from "../support/cli.mjs";
import { editFor } from "./fast/faults.mjs";
import { fastModule } from "./mutant.mjs";

const TAIL = editFor("the scan for what to encode drops the tail after a block");
const copyOf = (name) =>
  temporaryFile("known.json", readFileSync(new URL(`baselines/${name}.json`, import.meta.url)));
const against = (file, module, ...more) =>
  cli(["diff", module, "--count=300", "--baseline", file, ...more]);

describe("a baseline of version 1", () => {
  for (const [name, module] of Object.entries({
    "whatwg-url-minimum": () => "whatwg-url-minimum",
    "cached-base": () => fastModule(editFor("a cached base is changed by each use")),
  })) {
    it(`passes the subject that it was written for: ${name}`, async () => {
      const { status, stdout } = await against(copyOf(name), module());
      assert.equal(status, 0, stdout);
    });
  }

  it("passes a cause from a new kind of case, and says how to record it", async () => {
    const file = copyOf("dropped-tail");
    const module = fastModule(
      TAIL,
      editFor("sort does not tell the URL"),
      editFor("the origin is remembered for good"),
    );
    const { status, stdout } = await against(file, module);
    assert.equal(status, 0, stdout);
    assert.match(
      stdout,
      /kinds of case that the baseline does not cover.*--update:\n(?: {2}.*\n)* {2}.*after sort\(\)/,
    );

    await against(file, module, "--update");
    const worse = await against(
      file,
      fastModule(TAIL, editFor("delete skips a neighbouring pair")),
    );
    assert.deepEqual([worse.status, /Regressed/.test(worse.stdout)], [1, true]);
  });

  it("fails on a new fault in the cases that it covers, and on one that is gone", async () => {
    const port = { file: "parser", place: "function setPort", right: "> 65535", wrong: "> 65536" };
    const worse = await against(copyOf("dropped-tail"), fastModule(TAIL, port));
    assert.deepEqual(
      [worse.status, /^1\. Accepts a port above 65535/.test(worse.stdout)],
      [1, true],
    );
    const better = await against(copyOf("dropped-tail"), fastModule());
    assert.deepEqual([better.status, /they are gone/.test(better.stdout)], [1, true]);
  });
});
