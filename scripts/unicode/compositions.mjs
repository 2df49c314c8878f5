// The columns that `lib/idna/nfc.ts` reads.

import assert from "node:assert/strict";
import { isValid } from "./runs.mjs";
import { differences, zigzag } from "./packing.mjs";
import { parseCodePoints } from "./ucd.mjs";

/** The primary composites that IDNA allows, as `{ composite, first, second }`. */
export function findCompositions(mapping, unicodeData, exclusions) {
  const compositions = [];
  unicodeData.forEach((fields, composite) => {
    if (!fields || fields[4] === "" || fields[4].startsWith("<")) return;
    const parts = parseCodePoints(fields[4]);
    const startsWithNonStarter = (unicodeData[parts[0]]?.[2] ?? "0") !== "0";
    const isPrimary = parts.length === 2 && !exclusions[composite] && !startsWithNonStarter;
    const partsAreValid = parts.every((part) => isValid(mapping[part]));

    // Together these show that normalizing never leaves the set of valid code points.
    if (isValid(mapping[composite])) assert(isPrimary && partsAreValid, composite.toString(16));
    else assert(!(isPrimary && partsAreValid), composite.toString(16));

    if (isValid(mapping[composite]))
      compositions.push({ composite, first: parts[0], second: parts[1] });
  });
  return compositions;
}

/** The code points with NFC_Quick_Check=Maybe. */
export function findMayCompose(compositions) {
  const found = new Set(compositions.map(({ second }) => second));
  for (let jamo = 0x1161; jamo <= 0x1175; jamo++) found.add(jamo);
  for (let jamo = 0x11a8; jamo <= 0x11c2; jamo++) found.add(jamo);
  // A composite that starts with one of those can compose with what precedes it, too.
  for (const member of found) {
    for (const { composite, first } of compositions) if (first === member) found.add(composite);
  }
  return found;
}

export function compositionColumns(compositions) {
  const column = (key) => differences(compositions.map((composition) => composition[key]));
  return {
    COMPOSITES: [...column("composite"), 0],
    COMPOSITE_FIRSTS: column("first").map(zigzag),
    COMPOSITE_SECONDS: column("second").map(zigzag),
  };
}
