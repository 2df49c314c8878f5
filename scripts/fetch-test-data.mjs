// Fills the cache with the test data, unless the pinned copies are to be found.
//
//   --optional  A failed download is no error: the tests that need the data will be skipped.
//   --pin       Downloads WPT's files in any case, and records their digests.

import { parseArgs } from "node:util";
import { recordDigests } from "./support/digests.mjs";
import { downloadData, findData, SOURCES, WPT_SOURCES } from "./support/test-data.mjs";

const { values: options } = parseArgs({
  options: { optional: { type: "boolean" }, pin: { type: "boolean" } },
});

try {
  if (options.pin) {
    const folder = await downloadData(SOURCES);
    recordDigests(folder, WPT_SOURCES);
    console.log(`Recorded the digests of WPT's files in ${folder}`);
  } else {
    console.log(`Test data: ${findData() ?? (await downloadData(SOURCES))}`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = options.optional ? 0 : 1;
}
