// Puts one fault at a time into a correct parser, and sees what the tools make of it.

import assert from "node:assert/strict";
import { diff } from "evergreen-url/conformance";
import { describeWithData } from "../support/data.mjs";

import runWPT from "../support/wpt-checks.cjs";
import { readWPTData } from "../support/wpt-data.mjs";
import { failuresInCorpus } from "./corpus-runner.mjs";
import { FAULTS } from "./faults.mjs";
import { mutant, replacing } from "./mutant.mjs";

/** `npm run test:long` gives `diff` its defaults. */
const OPTIONS =
  process.env.TEST_SCALE > 1 ? {} : { count: 1500, suites: ["parse", "setters", "query"] };

const subjectWith = ([, file, ...edit]) => mutant(file, replacing(...edit));

describe("a single fault, on seeded cases", () => {
  it("is absent from the parser as it is loaded", async () => {
    const subject = mutant("URL-impl", (source) => source);
    assert.deepEqual((await diff(subject, OPTIONS)).causes, []);
    assert.deepEqual(failuresInCorpus(subject), []);
  });

  for (const [name, fault] of Object.entries(FAULTS)) {
    it(`has one or two causes, the right link and a case in the corpus: ${name}`, async () => {
      const subject = subjectWith(fault);
      const { causes, disagreements } = await diff(subject, OPTIONS);
      const summary = JSON.stringify(
        causes.map(({ title, link, count, example }) => [count, title, link, example.request]),
      );
      assert.ok(causes.length <= 2, summary);
      assert.equal(causes[0]?.link, `https://url.spec.whatwg.org/#${fault[0]}`, summary);
      assert.equal(causes[0].count + (causes[1]?.count ?? 0), disagreements);
      assert.notDeepEqual(failuresInCorpus(subject), []);
    });
  }
});

describeWithData("WPT's data", () => {
  it("misses six of those faults", () => {
    const data = readWPTData();
    const isCaught = (fault) => {
      try {
        return runWPT(subjectWith(fault).URL, data).failed.length > 0;
      } catch (error) {
        // The URL that a setter's test starts from was refused.
        return /^Invalid URL/.test(error.message) || assert.fail(error);
      }
    };
    assert.deepEqual(
      Object.keys(FAULTS).filter((name) => !isCaught(FAULTS[name])),
      [
        "a scheme may hold an underscore",
        "a port with a leading zero is octal",
        "a drive letter is normalized anywhere",
        "an IPv6 piece may have five digits",
        "the IPv4 part of IPv6 may have leading zeros",
        'a form keeps "+"',
      ],
    );
  });
});
