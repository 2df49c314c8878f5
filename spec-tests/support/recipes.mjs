import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/test-data.mjs";

/** The first block of code under a heading of the docs, so that a test runs what users copy. */
export function recipe(page, heading) {
  const [, section] = readFileSync(join(ROOT, "docs", page), "utf8").split(`# ${heading}\n`);
  assert(section, `${page} has no heading "${heading}"`);
  return /^```\w+\n([^]*?)^```/m.exec(section)[1];
}
