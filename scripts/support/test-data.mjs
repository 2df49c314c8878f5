// The data folder for this checkout's tests and scripts.

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { download } from "../../build/lib/conformance/wpt/download.js";
import {
  CONFORMANCE_SOURCES,
  ENCODING_SOURCE,
  PATTERN_SOURCE,
  UNICODE_SOURCES,
} from "../../build/lib/conformance/wpt/sources.js";
import { cacheFolder, findTestData, readTests } from "../../build/lib/conformance/wpt/test-data.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const WPT_SOURCES = [...CONFORMANCE_SOURCES, ENCODING_SOURCE, PATTERN_SOURCE];
export const SOURCES = [...WPT_SOURCES, ...UNICODE_SOURCES];

export const HOW_TO_GET_DATA =
  "The WPT and Unicode data files are missing. Run `npm run data` with a network, " +
  "or set URL_TEST_DATA to a folder that holds wpt/ and unicode/.";

export function digestOf(folder, { file }) {
  return createHash("sha256")
    .update(readFileSync(join(folder, file)))
    .digest("hex");
}

function holds(folder, source) {
  if (!existsSync(join(folder, source.file))) return false;
  if (source.sha256) return digestOf(folder, source) === source.sha256;
  try {
    return !source.format || readTests(folder, source).length > 0;
  } catch {
    return false;
  }
}

/**
 * The folder that `URL_TEST_DATA` names, or else the first that has the pinned copies of these
 * files, if one has. The command takes any revision of them, but here a copy from before a change
 * of pin would go into the tables unnoticed.
 */
export function findData(sources = SOURCES) {
  if (process.env.URL_TEST_DATA) return findTestData(sources, [ROOT]);
  return [resolve(ROOT, "../shared"), cacheFolder(ROOT)].find((folder) =>
    sources.every((source) => holds(folder, source)),
  );
}

/** Downloads these files into the cache, and gives that folder. */
export async function downloadData(sources) {
  await download(sources, cacheFolder(ROOT));
  return cacheFolder(ROOT);
}
