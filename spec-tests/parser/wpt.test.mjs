import assert from "node:assert/strict";
import { URL } from "evergreen-url";
import { domainToASCII } from "evergreen-url/idna";
import { describeWithData, readWPTCases } from "../support/data.mjs";
import runWPT from "../support/wpt-checks.cjs";
import { expectedWPTResult, readWPTData } from "../support/wpt-data.mjs";

describeWithData("the WPT data", () => {
  it("passes in full, but for two cases that Unicode 18 outdated", () => {
    const data = readWPTData();
    assert.deepEqual(runWPT(URL, data), expectedWPTResult(data));
  });

  it("has an empty host, which the domain parser refuses", () => {
    const empty = readWPTCases("IdnaTestV2.json").filter((test) => test.input === "");
    assert.equal(empty.length, 1);
    assert.equal(domainToASCII(empty[0].input), null);
  });

  it("fails a class that is wrong", () => {
    class Lowercasing extends URL {
      get pathname() {
        return super.pathname.toLowerCase();
      }
      set pathname(value) {
        super.pathname = value;
      }
    }
    assert(runWPT(Lowercasing, readWPTData()).failed.length > 50);
  });
});
