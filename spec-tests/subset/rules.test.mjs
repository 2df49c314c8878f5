// Each rule finds what it is meant to, and no more.

import assert from "node:assert/strict";
import { inventoryOf } from "./inventory.mjs";
import { faultsOfPattern, faultsOfString } from "./rules.mjs";

/** Each is a part of a rule's name, then literals that break just that rule. */
const OUTSIDE = [
  ['bare "["', String.raw`/[@-[]/ /[[:]/`],
  ["part of a range", String.raw`/[+-\-]/ /[\--0]/ /[a-c-e]/`],
  ["another notation", String.raw`/[:a:]/ /[.a.]/ /[a&&b]/`],
  ["empty class", String.raw`/[]/ /[^]/`],
  ["with NUL", String.raw`/[^\x00-\x7f]/ /[^a\0]/ /[^\W_]/`],
  ["numeric escape", String.raw`/\x2e/ /[\u005d]/`],
  ["\\s", String.raw`/\s/ /[a\S]/ /\v/`],
  ["any character", String.raw`/a.b/`],
  ["word boundary", String.raw`/80\b/ /\Ba/`],
  ["the flag i", String.raw`/file/i /[a-z]/i /\w/i /\xe9/i`],
  ["surrogate", String.raw`/[\ud800-\udbff]/ /\udc00/ "\udbff\udfff" "\ud83d"`],
  ["backreference", String.raw`/(a)\1/`],
  ["can be empty", String.raw`/(a*)?/ /(?:a|)*/ /(?:(?=a)b?)+/`],
  ["above 254", String.raw`/a{255}/ /a{1,300}/ /[abcdefghijklmnopqrstuvwxyzABCDEF]/`],
  ["more than 16", `/(?:[a]+|${"\\d".repeat(16)})/`],
  ["syntax that is not ES5's", String.raw`/]/ /a{/ /\a/ /[\w-a]/ /(?<=a)/ /(?<n>a)/ /\p{L}/`],
  ["a flag other", String.raw`/a/m /a/u /a/s`],
  ["not ASCII", `"é" '\u2028'`],
  ["escape that is not ES5's", String.raw`"\u{61}" "\01" "\v"` + " `\\u{61}`"],
];

const INSIDE = String.raw`/[@-\[\]\\^]/ /[-a]/ /[a\-c-]/ /[:.]/ /[\x00-\ud7ff\uffff]/g /%2e|[\da-f]/i
  /^(?:a?b|c)+(?!\d)\.$/ /a{2,}/ "\0\t\xe9\ufffd" "\\u{61}" '\'"'`;

/** The faults of each literal in a list that has white space between them. */
function faultsOfEach(literals) {
  const { patterns, strings } = inventoryOf({ code: literals.split(/[ \n]+/).join(";") });
  const faults = [...patterns.map(faultsOfPattern), ...strings.map(faultsOfString)];
  assert.equal(faults.length, literals.split(/[ \n]+/).length);
  return faults;
}

describe("the rules of the subset", () => {
  for (const [rule, literals] of OUTSIDE) {
    it(`leave out ${literals}`, () => {
      for (const faults of faultsOfEach(literals))
        assert(faults.length === 1 && faults[0].includes(rule), `found: ${faults.join("; ")}`);
    });
  }

  it("admit what is next to those", () => {
    assert.deepEqual(faultsOfEach(INSIDE).flat(), []);
  });
});
