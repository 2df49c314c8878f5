// The query module on every engine that runs from a command line.

import assert from "node:assert/strict";
import { ENGINES } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { evaluate, moduleAs, source } from "./programs.mjs";

const QUERY_MODULE = moduleAs("query", "dist/query.mjs");

for (const [name, engine] of Object.entries(ENGINES)) {
  describeWith(engine.command, `queries on ${name}`, () => {
    it("runs the query module's examples", async () => {
      const parts = [QUERY_MODULE, source("spec-tests/query/examples.cjs")];
      assert.deepEqual(await evaluate(engine, parts, "failedExamples(query, queryExamples())"), []);
    });

    it("takes a Set for a list, if there are sets", async () => {
      const code = `var set = typeof Set === "function" ? new Set([1, 2]) : [1, 2]`;
      const result = await evaluate(engine, [QUERY_MODULE, code], "query.stringify({ a: set })");
      assert.equal(result, "a=1&a=2");
    });

    it("holds the query key __proto__ as data, or refuses it", async () => {
      const code = `try { var result = Object.keys(query.parse("__proto__[x]=1", { nesting: "bracket" })) } catch (error) { result = error.message }`;
      const expected =
        name === "Node 0.10" ? 'The key "__proto__" cannot be on this engine' : ["__proto__"];
      assert.deepEqual(await evaluate(engine, [QUERY_MODULE, code], '[result, "x" in {}]'), [
        expected,
        false,
      ]);
    });
  });
}
