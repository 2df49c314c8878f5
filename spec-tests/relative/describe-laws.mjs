import * as library from "evergreen-url/relative";
import outcomesOf from "../support/outcomes.cjs";
import { repeat } from "../support/seeded.mjs";
import { GENERATORS, judge } from "./laws.mjs";

/** The quick suite asks for a few runs of each generator, and the slow one for many. */
export function describeLaws(runs) {
  describe("relative references (seeded)", () => {
    for (const [name, generate] of Object.entries(GENERATORS)) {
      it(`keep the law of ${name}`, () => {
        repeat(runs, (random) => {
          const each = generate(random);
          judge(each, outcomesOf(library, [each])[0]);
        });
      });
    }
  });
}
