import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toUnicode } from "evergreen-url/idna";
import { generateTables, TABLES_FILE } from "../../scripts/unicode/tables.mjs";
import { parseCodePoints, readByCodePoint, readRows } from "../../scripts/unicode/ucd.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { same } from "../support/seeded.mjs";
import { assertIdnaTestFile, FLAGS } from "./idna-test-file.mjs";

describeWithData("Unicode's data", () => {
  const folder = join(DATA, "unicode");

  it("generates the committed tables", () => {
    assert(generateTables(folder) === readFileSync(TABLES_FILE, "utf8"), "Run `npm run tables`");
  });

  it("passes IdnaTestV2.txt with no flag", () => assertIdnaTestFile(folder, {}));

  for (const flag of Object.keys(FLAGS))
    it(`passes IdnaTestV2.txt with only ${flag}`, () =>
      assertIdnaTestFile(folder, { [flag]: true }));

  it("passes NormalizationTest.txt wherever IDNA leaves the characters as they are", () => {
    const mapping = readByCodePoint(folder, "IdnaMappingTable.txt");
    let checked = 0;
    for (const row of readRows(folder, "NormalizationTest.txt")) {
      const columns = row.slice(0, 5).map((field) => parseCodePoints(field));
      columns.forEach((source, i) => {
        if (!source.every((c) => mapping[c][0] === "valid" || mapping[c][0] === "deviation"))
          return;
        const expected = String.fromCodePoint(...columns[i < 3 ? 1 : 3]);
        same(toUnicode(String.fromCodePoint(...source)).domain, expected, row);
        checked++;
      });
    }
    assert(checked > 80000, `only ${checked} cases were checked`);
  });
});
