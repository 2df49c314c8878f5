import assert from "node:assert/strict";
import { runInThisContext } from "node:vm";
import { transformSync } from "esbuild";
import { instrument } from "../../scripts/coverage/instrument.mjs";
import { addUp, gapsOf, summarize } from "../../scripts/coverage/report.mjs";

const FILE = "lib/host/sign.ts";
const SOURCE = `function sign(n: number): string {
  let text = "";
  if (n < 0) text = "-";
  return n === 0 ? "zero" : text;
}`;

describe("the coverage", () => {
  /** The coverage after a program for each number, which calls `sign` with it. */
  function cover(...numbers) {
    const { code, places } = instrument(SOURCE, FILE);
    const script = transformSync(code, { loader: "ts" }).code;
    const program = runInThisContext(`(__counters__, n) => { ${script}; sign(n); }`);
    const programs = numbers.map((n) => {
      const counters = {};
      program(counters, n);
      return counters;
    });
    return addUp({ [FILE]: places }, programs);
  }

  const gaps = (map) => gapsOf(map.fileCoverageFor(FILE)).map((gap) => `${gap.line}: ${gap.what}`);

  it("finds an `if` that is always true, though each of its lines runs", () => {
    assert.deepEqual(gaps(cover(-1)), ["3: this is never false", "4: this branch is never taken"]);
  });

  it("adds up several programs", () => {
    assert.deepEqual(gaps(cover(-1, 0)), []);
    assert.deepEqual(summarize(cover(0, 1))[0], [
      "lib/host",
      "75% (3/4)",
      "100% (1/1)",
      "75% (3/4)",
    ]);
  });

  it("counts a file that no program loads", () => {
    assert.equal(gaps(cover())[0], "1: this function is never called");
  });

  it("lets no comment excuse a branch", () => {
    assert.throws(() => instrument(`/* istanbul ignore next */ ${SOURCE}`, FILE), /hides code/);
  });
});
