import assert from "node:assert/strict";
import * as library from "evergreen-url/relative";
import outcomesOf from "../support/outcomes.cjs";
import { typeCheck } from "../support/type-check.mjs";
import { oddParts } from "./cases.mjs";
import { describeLaws } from "./describe-laws.mjs";
import { judgeFormatReference } from "./format-law.mjs";

describeLaws(5000);

describe("formatReference", () => {
  it("keeps its law for every combination of empty, bare and conflicting parts", () => {
    const cases = oddParts().map((parts) => ["formatReference", parts]);
    const outcomes = outcomesOf(library, cases);
    cases.forEach((each, i) => judgeFormatReference(each, outcomes[i]));
    assert.ok(outcomes.filter((outcome) => typeof outcome === "string").length > 3000);
  });

  it("has types that take what it takes", () => typeCheck("spec-tests/relative/format.mts"));
});
