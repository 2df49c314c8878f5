// CheckBidi: https://www.rfc-editor.org/rfc/rfc5893#section-2

import { Bidi, Property } from "./properties.js";
import { propertiesOf } from "./table.js";

/** Sets of bidi classes. */
const enum Classes {
  Numbers = (1 << Bidi.EN) | (1 << Bidi.AN),
  EndOfLTR = (1 << Bidi.L) | (1 << Bidi.EN),
  EndOfRTL = (1 << Bidi.R) | Numbers,
  Inside = (1 << Bidi.Neutral) | (1 << Bidi.NSM),
}

function bidiClassOf(codePoint: number): Bidi {
  return propertiesOf(codePoint) & Property.BidiMask;
}

export function satisfiesBidiRule(label: readonly number[]): boolean {
  if (label.length === 0) return true;
  const first = bidiClassOf(label[0]);
  if (first !== Bidi.L && first !== Bidi.R) return false; // Condition 1

  let seen = 0;
  let last: Bidi = first;
  for (const codePoint of label) {
    const bidiClass = bidiClassOf(codePoint);
    seen |= 1 << bidiClass;
    if (bidiClass !== Bidi.NSM) last = bidiClass;
  }
  const ends = first === Bidi.L ? Classes.EndOfLTR : Classes.EndOfRTL;
  return (
    (seen & ~(ends | Classes.Inside)) === 0 && // Conditions 2 and 5
    ((1 << last) & ends) !== 0 && // Conditions 3 and 6
    (seen & Classes.Numbers) !== Classes.Numbers // Condition 4
  );
}
