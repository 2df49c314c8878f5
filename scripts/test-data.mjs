// The data folder for this checkout's tests and scripts.

import { fileURLToPath } from "node:url";
import {
  PATTERN_SOURCE,
  UNICODE_SOURCES,
  WPT_SOURCES,
} from "../build/lib/conformance/wpt/download.js";
import { findTestData } from "../build/lib/conformance/wpt/test-data.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const SOURCES = [...WPT_SOURCES, PATTERN_SOURCE, ...UNICODE_SOURCES];

export const HOW_TO_GET_DATA =
  "The WPT and Unicode data files are missing. Run `npm run data` with a network, " +
  "or set URL_TEST_DATA to a folder that holds wpt/ and unicode/.";

/** Undefined if no folder has these files. */
export function findData(sources = SOURCES) {
  return findTestData(
    sources.map((source) => source.file),
    [ROOT],
  );
}
