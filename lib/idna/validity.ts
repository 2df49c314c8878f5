// https://www.unicode.org/reports/tr46/#Validity_Criteria

import { Char } from "../infra/char.js";
import { satisfiesContextJ } from "./joiners.js";
import { Bidi, propertiesOf, Property } from "./properties.js";

/** Whether a label starts with "xn--". */
export function hasACEPrefix(label: readonly number[]): boolean {
  return (
    label.length > 3 &&
    label[2] === Char.Hyphen &&
    label[3] === Char.Hyphen &&
    label[0] === Char.LowerX &&
    label[1] === Char.LowerN
  );
}

/**
 * Checks criteria 4, 6, 7 and 8. The caller sees to 1, NFC, which only a decoded label can fail, and
 * to 9, CheckBidi, which needs the whole domain. Criterion 5 cannot fail: labels are split at full
 * stops, and Punycode inserts no ASCII. The criteria that a URL never asks for are in `strict.ts`.
 */
export function isValidLabel(label: readonly number[], checkJoiners: boolean | undefined): boolean {
  for (let i = 0; i < label.length; i++) {
    const c = label[i];
    // Mapping has lowercased ASCII, and the rest of it is valid.
    if (c <= Char.Delete) continue;
    const properties = propertiesOf(c);
    if (properties === Bidi.Invalid || (i === 0 && properties & Property.Mark)) return false;
    const isJoiner = c === Char.ZeroWidthNonJoiner || c === Char.ZeroWidthJoiner;
    if (isJoiner && checkJoiners && !satisfiesContextJ(label, i)) return false;
  }
  return !hasACEPrefix(label);
}
