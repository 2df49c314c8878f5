// Runs IdnaTestV2.txt, the conformance file of UTS #46.

import assert from "node:assert/strict";
import { toASCII, toUnicode } from "evergreen-url/idna";
import { readRows } from "../../scripts/unicode/ucd.mjs";
import { same } from "../support/seeded.mjs";

/** Each flag, and the status codes that count only when it is set. */
export const FLAGS = {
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

export function assertIdnaTestFile(folder, options) {
  const rows = readRows(folder, "IdnaTestV2.txt");
  assert(rows.length > 6000, `only ${rows.length} cases were read`);
  for (const row of rows) {
    const source = unescape(row[0]);
    const unicode = unescape(row[1], source);
    const asciiN = unescape(row[3], unicode);
    const asciiT = unescape(row[5], asciiN);
    const statusN = row[4] || row[2];
    const statusT = row[6] || statusN;
    same(toUnicode(source, options), { domain: unicode, error: hasError(row[2], options) }, row);
    same(toASCII(source, options), hasError(statusN, options) ? null : asciiN, row);
    same(
      toASCII(source, { ...options, transitionalProcessing: true }),
      hasError(statusT, options) ? null : asciiT,
      row,
    );
  }
}
