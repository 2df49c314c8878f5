// `evergreen-url/file` on every engine, held to the functions of Node 26.

import { join } from "node:path";
import { generateCase } from "../file/cases.mjs";
import { EXAMPLES } from "../file/examples.mjs";
import { output } from "../../scripts/support/run.mjs";
import { repeat, same } from "../support/seeded.mjs";
import { ENGINES, node } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { outcomesOn } from "./outcomes.mjs";

const long = (text) => text.repeat(3000);
const FIXED = [
  ...EXAMPLES.map(([each]) => each),
  ["pathToFileURL", `//${long("h")}/${long("s")}/${long("é /../%")}`, { windows: true }],
  ["fileURLToPath", `file:///${long("%C3%A9")}/${long("a")}`, { windows: false }],
];

describeWith(node(26), "file paths (seeded)", () => {
  const cases = [...FIXED];
  let expected;

  before(async () => {
    repeat(100_000, (random) => cases.push(generateCase(random)));
    const oracle = join(import.meta.dirname, "../file/node-oracle.cjs");
    expected = JSON.parse(await output(node(26), [oracle], { input: JSON.stringify(cases) }));
  });

  it("are in the examples what they are in Node 26", () => {
    for (const [i, [each, outcome]] of EXAMPLES.entries()) same(outcome, expected[i], each);
  });

  for (const [name, engine] of Object.entries(ENGINES)) {
    describeWith(engine.command, `on ${name}`, () => {
      it("give the results and the error codes of Node 26", async () => {
        // The interpreters are slow, so only one engine is given them all.
        const some = name === "this Node" ? cases : cases.slice(0, 2000);
        const outcomes = await outcomesOn(engine, "dist/file.mjs", some);
        for (const [i, each] of some.entries())
          if (!engine.cannotTake?.test(JSON.stringify(each))) same(outcomes[i], expected[i], each);
      });
    });
  }
});
