// The version of Unicode that assigned each code point.

import { toUnicode } from "../../idna/index.js";
import { utf8PercentDecode } from "../../percent-encoding/decode.js";
import { AGE_RUNS, AGE_VERSIONS } from "./ages.generated.js";

/** From the oldest, each without a final ".0". */
export const VERSIONS: readonly string[] = AGE_VERSIONS.split(" ");

let ages: Int8Array | undefined;

function unpack(): Int8Array {
  const table = new Int8Array(0x110000);
  let start = 0;
  for (const run of AGE_RUNS.split(" ")) {
    const [length, age] = run.split(":").map((number) => parseInt(number, 36));
    table.fill(age - 1, start, (start += length));
  }
  return table;
}

/** An index into `VERSIONS`, or -1 for a code point that is not assigned. */
export function ageOf(character: string): number {
  return (ages ??= unpack())[character.codePointAt(0)!];
}

let byAge: number[][] | undefined;

/** For each of `VERSIONS`, the code points that it assigned, in the first four planes. */
export function codePointsByAge(): readonly number[][] {
  if (!byAge) {
    byAge = VERSIONS.map(() => []);
    for (const [code, age] of (ages ??= unpack()).subarray(0, 0x40000).entries())
      if (age >= 0) byAge[age].push(code);
  }
  return byAge;
}

/** Takes "15.1", "16", "16.0" or "16.0.0". */
export function ageNamed(version: string): number {
  const age = VERSIONS.indexOf(String(version).replace(/(?:\.0)+$/, ""));
  if (age < 0)
    throw new TypeError(
      `"${version}" is not a version of Unicode from ${VERSIONS[0]} to ${VERSIONS.at(-1)}`,
    );
  return age;
}

/** Whether `text` has a later code point, even one that is percent-encoded or in Punycode. */
export function hasLaterThan(age: number, text: string): boolean {
  const decoded = utf8PercentDecode(text).replace(
    /xn--[a-z0-9-]+/gi,
    (label) => toUnicode(label).domain,
  );
  return [...decoded].some((character) => ageOf(character) > age);
}
