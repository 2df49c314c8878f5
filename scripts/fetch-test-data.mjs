// Fills the cache with the test data, unless a sound copy is to be found. With --optional, a failed
// download is reported but is no error.

import { findOrDownload } from "../build/lib/conformance/wpt/download.js";
import { ROOT, SOURCES } from "./support/test-data.mjs";

try {
  console.log(`Test data: ${await findOrDownload(SOURCES, [ROOT])}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = process.argv.includes("--optional") ? 0 : 1;
}
