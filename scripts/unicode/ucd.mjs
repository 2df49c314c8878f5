// Reads the semicolon-separated files of the Unicode Character Database.

import { readFileSync } from "node:fs";
import { join } from "node:path";

const CODE_POINTS = 0x110000;

/** The fields of each line that has data. */
export function readRows(folder, name) {
  return readFileSync(join(folder, name), "utf8")
    .split("\n")
    .map((line) => line.replace(/#.*/, "").trim())
    .filter((line) => line !== "" && !line.startsWith("@"))
    .map((line) => line.split(";").map((field) => field.trim()));
}

export function parseCodePoints(field = "") {
  return field === "" ? [] : field.split(" ").map((hex) => parseInt(hex, 16));
}

/** For a file whose first field is a range: each code point's other fields. */
export function readByCodePoint(folder, name) {
  const values = new Array(CODE_POINTS).fill(undefined);
  for (const [range, ...fields] of readRows(folder, name)) {
    const [first, last = first] = range.split("..").map((hex) => parseInt(hex, 16));
    values.fill(fields, first, last + 1);
  }
  return values;
}

/** The version that a file's header gives. UnicodeData.txt has no header. */
function versionOf(file) {
  return /^# (?:Version: |\w+-)(\d+\.\d+\.\d+)/m.exec(readFileSync(file, "utf8"))?.[1];
}

export function readVersion(folder) {
  return versionOf(join(folder, "IdnaMappingTable.txt"));
}

export function checkVersion(file, version) {
  const found = versionOf(file);
  if (found !== undefined && found !== version)
    throw new Error(`${file} is of Unicode ${found}, but lib/versions.ts names ${version}`);
}
