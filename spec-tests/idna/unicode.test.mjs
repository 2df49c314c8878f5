import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toASCII, toUnicode } from "evergreen-url/idna";
import { generateTables, TABLES_FILE } from "../../scripts/unicode/tables.mjs";
import { parseCodePoints, readByCodePoint, readRows } from "../../scripts/unicode/ucd.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { same } from "../support/seeded.mjs";

/** Each flag, and the status codes that count only when it is set. */
const FLAGS = {
  checkBidi: /^B/,
  checkHyphens: /^V[23]$/,
  checkJoiners: /^C/,
  useSTD3ASCIIRules: /^U1$/,
  verifyDNSLength: /^A4_/,
};

function unescape(field, fallback) {
  if (field === "") return fallback;
  if (field === '""') return "";
  return field.replace(/\\u(\w{4})|\\x\{(\w+)\}/g, (_, short, long) =>
    String.fromCodePoint(parseInt(short ?? long, 16)),
  );
}

function hasError(status, options) {
  // X4_2 marks an empty label in ToUnicode, which UTS #46 itself does not make an error.
  const codes = (status.match(/\w+/g) ?? []).filter((code) => code !== "X4_2");
  return codes.some((code) =>
    Object.entries(FLAGS).every(([flag, pattern]) => options[flag] || !pattern.test(code)),
  );
}

describeWithData("Unicode's data", () => {
  const folder = join(DATA, "unicode");

  it("generates the committed tables", () => {
    assert(generateTables(folder) === readFileSync(TABLES_FILE, "utf8"), "Run `npm run tables`");
  });

  const all = Object.fromEntries(Object.keys(FLAGS).map((flag) => [flag, true]));
  const optionSets = { "every flag": all, "no flag": {} };
  for (const flag of Object.keys(FLAGS)) optionSets[`only ${flag}`] = { [flag]: true };

  for (const [title, options] of Object.entries(optionSets)) {
    it(`passes IdnaTestV2.txt with ${title}`, () => {
      const rows = readRows(folder, "IdnaTestV2.txt");
      assert.equal(rows.length, 6396);
      for (const row of rows) {
        const source = unescape(row[0]);
        const unicode = unescape(row[1], source);
        const asciiN = unescape(row[3], unicode);
        const asciiT = unescape(row[5], asciiN);
        const statusN = row[4] || row[2];
        const statusT = row[6] || statusN;
        same(
          toUnicode(source, options),
          { domain: unicode, error: hasError(row[2], options) },
          row,
        );
        same(toASCII(source, options), hasError(statusN, options) ? null : asciiN, row);
        same(
          toASCII(source, { ...options, transitionalProcessing: true }),
          hasError(statusT, options) ? null : asciiT,
          row,
        );
      }
    });
  }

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
    assert.equal(checked, 81484);
  });
});
