// Unicode IDNA Compatibility Processing: https://www.unicode.org/reports/tr46/

import { decode, encode } from "punycode";
import { Char } from "../infra/char.js";
import { fromCodePoints, isASCIIString } from "../infra/strings.js";
import { isRTLLabel, satisfiesBidiRule } from "./bidi.js";
import { mapDomain } from "./mapping.js";
import { toNFC } from "./nfc.js";
import type { ToASCIIOptions, ToUnicodeOptions } from "./options.js";
import { hasACEPrefix, isValidLabel } from "./validity.js";

/** Punycode takes quadratic time, so this many code points after mapping is the most we process. */
export const DOMAIN_LIMIT = 2048;

const ACE_LABEL = /(?:^|\.)[Xx][Nn]--/;

export interface ProcessedDomain {
  labels: number[][];
  error: boolean;
}

/** https://www.unicode.org/reports/tr46/#Processing. Returns null past `DOMAIN_LIMIT`. */
export function processDomain(domain: string, options: ToUnicodeOptions): ProcessedDomain | null {
  const isPlainASCII =
    domain.length > DOMAIN_LIMIT && isASCIIString(domain) && !ACE_LABEL.test(domain);
  const mapped = mapDomain(
    domain,
    !!options.transitionalProcessing,
    isPlainASCII ? Infinity : DOMAIN_LIMIT,
  );
  if (!mapped) return null;

  const labels = breakIntoLabels(toNFC(mapped));
  let error = false;
  for (let i = 0; i < labels.length; i++) {
    if (hasACEPrefix(labels[i])) {
      const isASCII = isASCIILabel(labels[i]);
      const decoded = isASCII ? decodeLabel(labels[i]) : null;
      if (decoded) {
        labels[i] = decoded;
        if (isASCIILabel(decoded) || toNFC(decoded).join() !== decoded.join()) error = true;
      } else if (!isASCII || !options.ignoreInvalidPunycode) {
        error = true;
      }
    }
    if (!isValidLabel(labels[i], options)) error = true;
  }
  if (options.checkBidi && labels.some(isRTLLabel) && !labels.every(satisfiesBidiRule))
    error = true;
  return { labels, error };
}

/** The steps of https://www.unicode.org/reports/tr46/#ToASCII that follow processing. */
export function encodeDomain(
  { labels, error }: ProcessedDomain,
  options: ToASCIIOptions,
): string | null {
  if (error) return null;
  let output = "";
  for (let i = 0; i < labels.length; i++) {
    const label = isASCIILabel(labels[i]) ? fromCodePoints(labels[i]) : `xn--${encode(labels[i])}`;
    if (options.verifyDNSLength && (label === "" || label.length > 63)) return null;
    output += i > 0 ? `.${label}` : label;
  }
  return options.verifyDNSLength && output.length > 253 ? null : output;
}

function breakIntoLabels(domain: readonly number[]): number[][] {
  let label: number[] = [];
  const labels = [label];
  for (const codePoint of domain) {
    if (codePoint === Char.FullStop) labels.push((label = []));
    else label.push(codePoint);
  }
  return labels;
}

function isASCIILabel(label: readonly number[]): boolean {
  for (const codePoint of label) if (codePoint > Char.Delete) return false;
  return true;
}

function decodeLabel(label: readonly number[]): number[] | null {
  try {
    const decoded = decode(fromCodePoints(label.slice(4)));
    return decoded.every((codePoint) => codePoint <= 0x10ffff) ? decoded : null;
  } catch {
    return null;
  }
}
