import { describeLaws } from "./describe-laws.mjs";
import { typeCheck } from "../support/type-check.mjs";

describeLaws(20_000);

describe("the tag url", () => {
  it("has types that refuse what it always refuses", () =>
    typeCheck("spec-tests/template/types.mts"));
});
