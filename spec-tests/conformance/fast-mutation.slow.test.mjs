// Puts one fault at a time into the optimized parts of a correct parser, and sees what the tools make of it.

import assert from "node:assert/strict";
import { diff } from "evergreen-url/conformance";
import { failuresInCorpus } from "./corpus-runner.mjs";
import { FAST_FAULTS } from "./fast/faults.mjs";
import { fastModule, fastMutant } from "./mutant.mjs";

/** `npm run test:long` gives `diff` its defaults. */
const OPTIONS =
  process.env.TEST_SCALE > 1
    ? {}
    : { count: 2000, suites: ["parse", "setters", "query", "lengths", "sequences", "history"] };

/** A limit may be counted with a delimiter or a prefix, such as "0x", that the title leaves out or takes in. */
function tellsLength(title, { from, unit }) {
  const [, number = "", named] = /only from ([\d,]+) (\w+) on/.exec(title) ?? [];
  const kindOf = (each) => (/^(?:characters|bytes|digits)$/.test(each) ? "text" : each);
  return Math.abs(number.replace(",", "") - from) <= 3 && kindOf(named) === kindOf(unit);
}

function isTrue({ title, example }, fault) {
  if (fault.kind === "length") return tellsLength(title, fault);
  if (fault.kind === "sequence") return fault.names.test(title);
  return title === "The answer depends on earlier calls" && example.after.length === 1;
}

describe("a single fault in a fast parser, on seeded cases", () => {
  it("is absent from the parser as it is loaded", async () => {
    assert.deepEqual((await diff(fastMutant())).causes, []);
    assert.deepEqual(failuresInCorpus(fastMutant()), []);
  });

  for (const fault of FAST_FAULTS) {
    const { name, kind, edit, heldOut } = fault;
    it(`has at most three causes, and the first has a true title: ${name}${heldOut ? " (held out)" : ""}`, async () => {
      // Only a subject in a process of its own can be started afresh.
      const subject = kind === "history" ? { module: fastModule(edit) } : fastMutant(edit);
      const { causes } = await diff(subject, OPTIONS);
      const summary = causes.map(({ count, title }) => `${count} ${title}`).join("\n");
      assert.ok(causes.length > 0 && causes.length <= 3 && isTrue(causes[0], fault), summary);
    });
  }

  it("is caught by the corpus, if one call can show it", () => {
    const missed = FAST_FAULTS.filter(
      ({ kind, edit }) => kind === "length" && failuresInCorpus(fastMutant(edit)).length === 0,
    );
    assert.deepEqual(
      missed.map(({ name }) => name),
      [],
    );
  });
});
