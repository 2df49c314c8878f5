// The WPT and Unicode data, for the suites that need it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PATTERN_SOURCE } from "../../build/lib/conformance/wpt/sources.js";
import { findData, HOW_TO_GET_DATA } from "../../scripts/support/test-data.mjs";

export const DATA = findData();

/** Like `describe`. Without the data the suite is skipped, or fails under CI=true. */
export function describeWithData(title, suite) {
  if (DATA) return describe(title, suite);
  describe(title, () => {
    it("needs the test data", function () {
      if (process.env.CI === "true") throw new Error(HOW_TO_GET_DATA);
      this.skip();
    });
  });
}

export function readWPT(name) {
  return JSON.parse(readFileSync(join(DATA, "wpt/url/resources", name), "utf8"));
}

/** The cases of WPT's `urlpatterntestdata.json`. */
export function readPatternCases() {
  return JSON.parse(readFileSync(join(DATA, PATTERN_SOURCE.file), "utf8"));
}

/** The cases of WPT files that are lists, without the comments between them. */
export function readWPTCases(...names) {
  return names.flatMap(readWPT).filter((entry) => typeof entry !== "string");
}

/** Mocha calls this after its report, where the warning cannot scroll away. */
export function mochaGlobalTeardown() {
  if (DATA) return;
  const rule = "!".repeat(80);
  console.error(`${rule}\nTHE CONFORMANCE SUITES DID NOT RUN.\n${HOW_TO_GET_DATA}\n${rule}`);
}
