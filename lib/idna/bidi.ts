// CheckBidi: https://www.rfc-editor.org/rfc/rfc5893#section-2

import { Char } from "../infra/char.js";
import { Bidi, propertiesOf, Property } from "./properties.js";

/** Sets of bidi classes. */
const enum Classes {
  RightToLeft = (1 << Bidi.R) | (1 << Bidi.AN),
  Numbers = (1 << Bidi.EN) | (1 << Bidi.AN),
  EndOfLTR = (1 << Bidi.L) | (1 << Bidi.EN),
  EndOfRTL = RightToLeft | (1 << Bidi.EN),
  Inside = (1 << Bidi.Neutral) | (1 << Bidi.NSM),
}

function bidiClassOf(codePoint: number): Bidi {
  return propertiesOf(codePoint) & Property.BidiMask;
}

/** One such label makes its domain a "Bidi domain name", whose every label must obey the rule. */
export function isRTLLabel(label: readonly number[]): boolean {
  for (const codePoint of label) {
    if (codePoint > Char.Delete && (1 << bidiClassOf(codePoint)) & Classes.RightToLeft) return true;
  }
  return false;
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
