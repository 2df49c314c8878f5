// The law of `evergreen-url/template` on every engine.

import assert from "node:assert/strict";
import * as classes from "../../dist/index.mjs";
import { url } from "../../dist/template.mjs";
import { repeat, same } from "../support/seeded.mjs";
import { generateCase } from "../template/cases.mjs";
import { judge } from "../template/law.mjs";
import outcomesOf from "../template/outcomes.cjs";
import { ENGINES } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { evaluate, moduleAs, SCRIPT, source, toLiteral } from "./programs.mjs";

/** Past the stack that MuJS has for a regular expression. */
const long = (text) => text.repeat(3000);
const cases = [
  {
    texts: ["", "/", "/", "?", "#", ""],
    values: [
      { url: `https://h.test/${long("a")}` },
      long("."),
      Array(300).fill("a"),
      { params: [["a", long("b")]] },
      long("💩\0"),
    ],
  },
  { texts: ["https://", ".api.test"], values: [long("a")] },
  // The template's own text does use that stack, which is a limit that the docs state.
  { texts: [`/${"a".repeat(1000)}/`, `?${"b".repeat(1000)}=`, ""], values: ["c", "d"] },
];
repeat(1500, (random) => cases.push(generateCase(random)));

const PARTS = [
  SCRIPT,
  moduleAs("library", "dist/template.mjs"),
  source("spec-tests/template/outcomes.cjs"),
];

for (const [name, engine] of Object.entries(ENGINES)) {
  describeWith(engine.command, `the tag url on ${name}`, () => {
    it("keeps its law, and refuses just what it does on this Node (seeded)", async () => {
      const expression = `templateOutcomesOf(library.url, EvergreenURL, ${toLiteral(cases)})`;
      const outcomes = await evaluate(engine, PARTS, expression);
      assert.equal(outcomes.length, cases.length);
      for (const [i, expected] of outcomesOf(url, classes, cases).entries()) {
        judge(cases[i], outcomes[i]);
        same(outcomes[i], expected, cases[i]);
      }
    });
  });
}
