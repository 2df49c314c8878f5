import { typeCheck } from "../support/type-check.mjs";

describe("URLPattern's types", () => {
  it("fit those of TypeScript's own lib.dom", () => typeCheck("spec-tests/pattern/platform.mts"));
});
