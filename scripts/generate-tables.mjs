// Writes each .generated.ts file of lib/, from the version of Unicode that lib/versions.ts names.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { UNICODE_SOURCES } from "../build/lib/conformance/wpt/sources.js";
import { UNICODE } from "../build/lib/versions.js";
import { recordDigests } from "./support/digests.mjs";
import { downloadData, findData } from "./support/test-data.mjs";
import { AGES_FILE, generateAges } from "./unicode/ages.mjs";
import { generateIdentifiers, IDENTIFIERS_FILE } from "./unicode/identifiers.mjs";
import { generateSecurity, SECURITY_FILE } from "./unicode/security.mjs";
import { generateTables, TABLES_FILE } from "./unicode/tables.mjs";
import { checkVersion } from "./unicode/ucd.mjs";

const GENERATORS = [
  [TABLES_FILE, generateTables],
  [IDENTIFIERS_FILE, generateIdentifiers],
  [SECURITY_FILE, generateSecurity],
  [AGES_FILE, generateAges],
];

/** A new pin has no digests yet, so nothing tells its files from old copies that lie about. */
const isNewPin = UNICODE_SOURCES.some(({ sha256 }) => !sha256);

async function getData() {
  const found = isNewPin && !process.env.URL_TEST_DATA ? undefined : findData(UNICODE_SOURCES);
  const folder = found ?? (await downloadData(UNICODE_SOURCES));
  for (const { file } of UNICODE_SOURCES) checkVersion(join(folder, file), UNICODE.version);
  return folder;
}

const folder = await getData().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
// A generator throws if the data breaks one of its assumptions, so nothing is written before all end.
const tables = GENERATORS.map(([file, generate]) => [file, generate(join(folder, "unicode"))]);
for (const [file, text] of tables) writeFileSync(file, text);
if (isNewPin) recordDigests(folder, UNICODE_SOURCES);
console.log(`Wrote the tables of Unicode ${UNICODE.version} from ${folder}`);
