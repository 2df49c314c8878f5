// Why Debian's goja, of 2017, is given no generated case that is not ASCII: its own string functions
// are wrong there. Once it has a release that passes, `cannotTake` must go from its entry in ENGINES.

import assert from "node:assert/strict";
import { ENGINES } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { evaluate } from "./programs.mjs";

const { goja } = ENGINES;

/** Each is true by ES5. */
const TRUTHS = {
  "indexOf finds the last character": String.raw`"\xe9#".indexOf("#") === 1`,
  "fromCharCode keeps the ASCII at the start": String.raw`String.fromCharCode(97, 0xe9) === "a\xe9"`,
  "adding to a slice leaves the whole as it was": String.raw`
    (function (whole) { return whole.slice(0, 1) + "\xfc" && whole.charAt(1) === "b"; })("\xe9b")`,
  "a pattern sees what follows a lone surrogate": `/#/.test(String.fromCharCode(0xd83d) + "#")`,
};

describeWith(goja.command, "goja's own string functions", () => {
  for (const [truth, expression] of Object.entries(TRUTHS)) {
    it(`${truth}, except in Debian's release`, async () => {
      assert.equal(await evaluate(goja, [], expression), !goja.cannotTake);
    });
  }
});
