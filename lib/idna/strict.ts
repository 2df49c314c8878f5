// The steps of UTS #46 that only its optional flags call for. Parsing a URL needs none of them.

import { Char, isASCIIAlpha, isASCIIDigit } from "../infra/char.js";
import type { ToUnicodeOptions } from "./options.js";

/** Transitional processing: maps the four deviations, and ẞ, which would otherwise map to one. */
export function mapDeviations(domain: string): string {
  return domain
    .replace(/[\u00df\u1e9e]/g, "ss")
    .replace(/\u03c2/g, "\u03c3")
    .replace(/\u200c|\u200d/g, "\u00ad"); // Ignored, yet it keeps two lone surrogates apart.
}

/** CheckHyphens and UseSTD3ASCIIRules: https://www.unicode.org/reports/tr46/#Validity_Criteria */
export function passesOptionalCriteria(
  label: readonly number[],
  options: ToUnicodeOptions,
): boolean {
  const isHyphen = (index: number): boolean => label[index] === Char.Hyphen;
  if (
    options.checkHyphens &&
    (isHyphen(0) || isHyphen(label.length - 1) || (isHyphen(2) && isHyphen(3)))
  )
    return false;
  return !options.useSTD3ASCIIRules || label.every(isAllowedBySTD3);
}

function isAllowedBySTD3(c: number): boolean {
  return c > Char.Delete || isASCIIAlpha(c) || isASCIIDigit(c) || c === Char.Hyphen;
}

/** VerifyDnsLength: https://www.unicode.org/reports/tr46/#ToASCII */
export function fitsDNS(domain: string): boolean {
  return (
    domain.length <= 253 && domain.split(".").every((label) => label !== "" && label.length <= 63)
  );
}
