// The WPT and Unicode data, for the suites that need it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PATTERN_SOURCE } from "../../build/lib/conformance/wpt/sources.js";
import { findData } from "../../scripts/support/test-data.mjs";
import { describeSkipped, summarizeSkipped } from "./describe-with.mjs";

export const DATA = findData();

/** Like `describe`. Without the data the suite is skipped, or fails under CI=true. */
export function describeWithData(title, suite) {
  if (DATA) describe(title, suite);
  else describeSkipped(title, "no WPT or Unicode data: run `npm run data` with a network");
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

/** Mocha calls this after its report, where the line cannot scroll away. */
export function mochaGlobalTeardown() {
  const summary = summarizeSkipped();
  if (summary) console.error(summary);
}
