// https://www.unicode.org/reports/tr46/#Validity_Criteria

import { Char } from "../infra/char.js";
import { satisfiesContextJ } from "./joiners.js";
import { Property } from "./properties.js";
import { propertiesOf } from "./table.js";
import { Traits } from "./traits.js";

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
export function isValidLabel(
  label: readonly number[],
  traits: Traits,
  checkJoiners: boolean | undefined,
): boolean {
  if (hasACEPrefix(label) || traits & Traits.Invalid) return false;
  if (traits === Traits.None) return true;
  if (propertiesOf(label[0]) & Property.Mark) return false;
  return !checkJoiners || !(traits & Traits.Joiner) || satisfiesContextJ(label);
}
