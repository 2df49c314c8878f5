// Every regular expression and string that the library ships or builds is one that all engines read
// alike. spec-tests/engines/subset.test.mjs puts the same ones to the engines.

import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { bundleOfEntries, inventoryOf, shippedFiles } from "./inventory.mjs";
import { builtPatterns, recordingScript } from "./recorder.mjs";
import { EXCEPTIONS, findingsOf, outsideSubset } from "./verdicts.mjs";

const placesOf = (items) => [...new Set(items.map(({ place }) => place()))].sort();

describe("the subset that all engines read alike", () => {
  let shipped, built;

  before(() => {
    shipped = shippedFiles().map(inventoryOf);
    // As on an engine with every flag, one of ES2015, and one of ES5.
    built = ["", "v", "vy"].flatMap((lackingFlags) =>
      builtPatterns(runInNewContext(`${recordingScript(lackingFlags)}; built`)),
    );
  });

  it("holds the literals of every file that is shipped", () => {
    assert.deepEqual([...new Set(shipped.flatMap(outsideSubset))], []);
    const sources = shipped.flatMap(({ patterns }) => patterns.map(({ source }) => source));
    assert(new Set(sources).size > 100, "the inventory has lost files");
  });

  it("holds the regular expressions that are built at run time", () => {
    assert.deepEqual(outsideSubset({ patterns: built }), []);
  });

  it("has seen every call of RegExp at work", () => {
    // If this fails, use-entries.cjs must reach the new call. The flag v is left to the engine tests,
    // since Node 20's is not used for an ordinary expression.
    const calls = placesOf(inventoryOf(bundleOfEntries()).builders);
    const seen = placesOf(built);
    const isFlagV = (place) => place.startsWith("lib/pattern/matching/regexp.ts");
    assert.deepEqual(
      calls.filter((place) => !seen.includes(place) && !isFlagV(place)),
      [],
    );
    assert(seen.length > 3);
  });

  for (const minify of [false, true]) {
    it(`holds the literals as esbuild respells them${minify ? " when it minifies" : ""}`, () => {
      assert.deepEqual(outsideSubset(inventoryOf(bundleOfEntries({ minify }))), []);
    });
  }

  it("has no exception that nothing needs", () => {
    const findings = [...shipped, { patterns: built }].flatMap(findingsOf);
    assert.deepEqual(
      EXCEPTIONS.filter((each) => !findings.some(({ exception }) => exception === each)),
      [],
    );
  });
});
