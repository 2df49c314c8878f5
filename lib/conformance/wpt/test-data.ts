// Where the WPT and Unicode data files are found, for the conformance runner, the tests and the
// table generator alike.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

export const WPT_FOLDER = "wpt/url/resources";

export function cacheFolder(root: string): string {
  return resolve(root, ".cache/url-test-data");
}

/**
 * The first folder that holds all of `files`: `URL_TEST_DATA`, then "../shared" from each root,
 * then the cache in each root.
 */
export function findTestData(
  files: readonly string[],
  roots: readonly string[],
): string | undefined {
  const named = process.env.URL_TEST_DATA;
  const folders = [
    ...(named ? [resolve(named)] : []),
    ...roots.map((root) => resolve(root, "../shared")),
    ...roots.map(cacheFolder),
  ];
  return folders.find((folder) => files.every((file) => existsSync(join(folder, file))));
}
