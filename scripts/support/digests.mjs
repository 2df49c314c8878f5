// Writes the digests that a download of the test data is held to.

import { writeFileSync } from "node:fs";
import { digestOf, SOURCES } from "./test-data.mjs";

const DIGESTS_FILE = new URL("../../lib/conformance/wpt/digests.ts", import.meta.url);

/** Takes the digests of `sources` from their copies in `folder`, and keeps those of other files. */
export function recordDigests(folder, sources) {
  const entries = SOURCES.flatMap((source) => {
    const digest = sources.includes(source) ? digestOf(folder, source) : source.sha256;
    return digest ? [`  "${source.upstream}":`, `    "${digest}",`] : [];
  });
  const lines = [
    "// Written by `npm run data -- --pin` and `npm run tables`. Do not edit.",
    "",
    "/** The SHA-256 digest of each data file, by its owner, repository, commit and path on GitHub. */",
    "export const DIGESTS: Record<string, string | undefined> = {",
    ...entries,
    "};",
  ];
  writeFileSync(DIGESTS_FILE, `${lines.join("\n")}\n`);
}
