// The data folder for this checkout's tests and scripts.

import { fileURLToPath } from "node:url";
import {
  CONFORMANCE_SOURCES,
  ENCODING_SOURCE,
  PATTERN_SOURCE,
  UNICODE_SOURCES,
} from "../../build/lib/conformance/wpt/sources.js";
import { findTestData } from "../../build/lib/conformance/wpt/test-data.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SOURCES = [
  ...CONFORMANCE_SOURCES,
  ENCODING_SOURCE,
  PATTERN_SOURCE,
  ...UNICODE_SOURCES,
];

export const HOW_TO_GET_DATA =
  "The WPT and Unicode data files are missing. Run `npm run data` with a network, " +
  "or set URL_TEST_DATA to a folder that holds wpt/ and unicode/.";

/** Undefined if no folder has these files. Throws if they are damaged, or `URL_TEST_DATA` is wrong. */
export function findData(sources = SOURCES) {
  return findTestData(sources, [ROOT]);
}
