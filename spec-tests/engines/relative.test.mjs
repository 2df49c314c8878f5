// The laws of `evergreen-url/relative` on every engine.

import { GENERATORS, judge } from "../relative/laws.mjs";
import { repeat } from "../support/seeded.mjs";
import { ENGINES } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { outcomesOn } from "./outcomes.mjs";
import { casesFor } from "./programs.mjs";

/** Past the stack that MuJS has for a regular expression. */
const long = (text) => text.repeat(3000);
const LONG_CASES = [
  ["resolve", `${long("../")}${long("b")}?${long("q")}`, `${long("a")}/${long(".")}/`],
  ["relative", `a:/${long("b")}/${long("c")}`, `a:/${long("b")}/${long("d/")}`],
  [
    "formatReference",
    { username: long("@"), hostname: "h", pathname: long("?"), search: long("#") },
  ],
];

const cases = [...LONG_CASES];
for (const generate of Object.values(GENERATORS))
  repeat(500, (random) => cases.push(generate(random)));

for (const [name, engine] of Object.entries(ENGINES)) {
  describeWith(engine.command, `relative references on ${name}`, () => {
    it("keep their laws (seeded)", async () => {
      const some = casesFor(engine, cases);
      const outcomes = await outcomesOn(engine, "dist/relative.mjs", some);
      for (const [i, each] of some.entries()) judge(each, outcomes[i]);
    });
  });
}
