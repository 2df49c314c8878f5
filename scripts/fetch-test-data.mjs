// Fills the cache with the test data, unless that is already to be found. With --optional, a failed
// download is reported but is no error.

import { download } from "../build/lib/conformance/wpt/download.js";
import { cacheFolder } from "../build/lib/conformance/wpt/test-data.js";
import { findData, ROOT, SOURCES } from "./test-data.mjs";

try {
  if (!findData()) await download(SOURCES, cacheFolder(ROOT));
  console.log(`Test data: ${findData()}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = process.argv.includes("--optional") ? 0 : 1;
}
