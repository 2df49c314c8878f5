// https://www.unicode.org/reports/tr46/#Validity_Criteria

import { Char, isASCIIDigit } from "../infra/char.js";
import { satisfiesContextJ } from "./joiners.js";
import { isValidOrDeviation } from "./mapping.js";
import type { ToUnicodeOptions } from "./options.js";
import { propertiesOf, Property } from "./properties.js";

function hasHyphensThirdAndFourth(label: readonly number[]): boolean {
  return label.length > 3 && label[2] === Char.Hyphen && label[3] === Char.Hyphen;
}

/** Whether a label starts with "xn--". */
export function hasACEPrefix(label: readonly number[]): boolean {
  return hasHyphensThirdAndFourth(label) && label[0] === 0x78 && label[1] === 0x6e;
}

/**
 * Checks criteria 2 to 8. The caller sees to criterion 1, NFC, which only a decoded label can fail,
 * and to 9, CheckBidi, which needs the whole domain. Criterion 5 cannot fail: labels are split at
 * full stops, and Punycode inserts no ASCII.
 */
export function isValidLabel(label: readonly number[], options: ToUnicodeOptions): boolean {
  if (label.length === 0) return true;
  const first = label[0];
  if (options.checkHyphens) {
    const last = label[label.length - 1];
    if (hasHyphensThirdAndFourth(label) || first === Char.Hyphen || last === Char.Hyphen)
      return false;
  } else if (hasACEPrefix(label)) {
    return false;
  }
  if (first > Char.Delete && propertiesOf(first) & Property.Mark) return false;

  for (let i = 0; i < label.length; i++) {
    const c = label[i];
    if (c <= Char.Delete) {
      // Mapping has lowercased ASCII, and the rest of it is valid.
      if (options.useSTD3ASCIIRules && !isLetterDigitOrHyphen(c)) return false;
    } else if (c === Char.ZeroWidthNonJoiner || c === Char.ZeroWidthJoiner) {
      if (options.checkJoiners && !satisfiesContextJ(label, i)) return false;
    } else if (!isValidOrDeviation(c)) {
      return false;
    }
  }
  return true;
}

function isLetterDigitOrHyphen(c: number): boolean {
  return (c >= Char.LowerA && c <= Char.LowerZ) || isASCIIDigit(c) || c === Char.Hyphen;
}
