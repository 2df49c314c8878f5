// Writes each .generated.ts file of lib/.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { UNICODE_SOURCES } from "../build/lib/conformance/wpt/sources.js";
import { findData, HOW_TO_GET_DATA } from "./support/test-data.mjs";
import { AGES_FILE, generateAges } from "./unicode/ages.mjs";
import { generateIdentifiers, IDENTIFIERS_FILE } from "./unicode/identifiers.mjs";
import { generateSecurity, SECURITY_FILE } from "./unicode/security.mjs";
import { generateTables, TABLES_FILE } from "./unicode/tables.mjs";

const folder = findData(UNICODE_SOURCES);
if (!folder) throw new Error(HOW_TO_GET_DATA);
writeFileSync(TABLES_FILE, generateTables(join(folder, "unicode")));
writeFileSync(IDENTIFIERS_FILE, generateIdentifiers(join(folder, "unicode")));
writeFileSync(SECURITY_FILE, generateSecurity(join(folder, "unicode")));
writeFileSync(AGES_FILE, generateAges(join(folder, "unicode")));
