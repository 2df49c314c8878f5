// Where the WPT and Unicode data files are found, for the conformance runner, the tests and the
// table generator alike.

import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Format } from "./formats.js";
import type { Source } from "./sources.js";

/** A file is damaged, in a folder that a download can take the place of. */
export class BadCopyError extends Error {}

export function cacheFolder(root: string): string {
  return resolve(root, ".cache/url-test-data");
}

export function readTests<Test>(
  folder: string,
  { file, format }: { file: string; format: Format<Test> },
): Test[] {
  const path = join(folder, file);
  try {
    return format(JSON.parse(readFileSync(path, "utf8")));
  } catch (error) {
    throw new Error(`Could not read ${path}: ${(error as Error).message}`, { cause: error });
  }
}

function firstMissing(folder: string, sources: readonly Source[]): Source | undefined {
  return sources.find(({ file }) => !existsSync(join(folder, file)));
}

/** What is wrong with the first file that is not in its format. Any revision of it will do. */
function firstDamage(folder: string, sources: readonly Source[]): string | undefined {
  try {
    for (const { file, format } of sources) if (format) readTests(folder, { file, format });
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function checkNamedFolder(named: string, sources: readonly Source[]): string {
  const folder = resolve(named);
  const subject = `URL_TEST_DATA names "${named}"`;
  if (!existsSync(folder)) throw new Error(`${subject}, which does not exist`);
  const missing = firstMissing(folder, sources);
  if (missing) throw new Error(`${subject}, which lacks ${missing.file}`);
  const damage = firstDamage(folder, sources);
  if (damage) throw new Error(`${subject}, which has a bad file. ${damage}`);
  return folder;
}

/**
 * The folder that `URL_TEST_DATA` names, which must hold all of `sources`. If that is not set, the
 * first that holds sound copies of them: "../shared" from each root, then the cache in each root.
 * Throws a `BadCopyError` if there are only damaged ones.
 */
export function findTestData(
  sources: readonly Source[],
  roots: readonly string[],
): string | undefined {
  const named = process.env.URL_TEST_DATA;
  if (named) return checkNamedFolder(named, sources);

  let damage: string | undefined;
  for (const folder of [
    ...roots.map((root) => resolve(root, "../shared")),
    ...roots.map(cacheFolder),
  ]) {
    if (firstMissing(folder, sources)) continue;
    damage = firstDamage(folder, sources);
    if (damage === undefined) return folder;
  }
  if (damage !== undefined) throw new BadCopyError(damage);
  return undefined;
}
