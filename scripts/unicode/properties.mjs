// The columns that `lib/idna/properties.ts` reads. That file describes the bit field.

import assert from "node:assert/strict";
import { isValid } from "./mapping.mjs";
import { differences } from "./packing.mjs";

const BIDI = { L: 0, R: 1, AL: 1, AN: 2, EN: 3, NSM: 4, ES: 5, CS: 5, ET: 5, ON: 5, BN: 5 };
const OTHER_BIDI = 6;
const MARK = 1 << 3;
const JOINING = { L: 1 << 4, R: 1 << 5, D: 3 << 4, T: 1 << 6 };
const MAY_COMPOSE = 1 << 7;
const COMBINING_CLASS_SHIFT = 8;

export function propertyColumns({ mapping, unicodeData, bidiClasses, joiningTypes, mayCompose }) {
  const starts = [];
  const values = [];
  mapping.forEach((fields, c) => {
    const [, category = "", combiningClass = "0"] = unicodeData[c] ?? [];
    if (!isValid(fields)) {
      // A disallowed code point stays in the text while that is normalized, as a plain starter.
      assert(fields[0] !== "disallowed" || combiningClass === "0");
      const wouldBeReordered = values.at(-1) >> COMBINING_CLASS_SHIFT;
      if (fields[0] === "disallowed" && wouldBeReordered) {
        starts.push(c);
        values.push(0);
      }
      // Otherwise its value does not matter, and leaving it in the current run costs nothing.
      return;
    }
    const value =
      (BIDI[bidiClasses[c][0]] ?? OTHER_BIDI) |
      (category.startsWith("M") ? MARK : 0) |
      (JOINING[joiningTypes[c]?.[0]] ?? 0) |
      (mayCompose.has(c) ? MAY_COMPOSE : 0) |
      (Number(combiningClass) << COMBINING_CLASS_SHIFT);
    if (value !== values.at(-1)) {
      starts.push(c);
      values.push(value);
    }
  });
  return { PROPERTY_STARTS: differences(starts), PROPERTY_VALUES: values };
}
