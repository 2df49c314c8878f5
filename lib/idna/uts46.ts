// Unicode IDNA Compatibility Processing: https://www.unicode.org/reports/tr46/

import { decode, encode } from "punycode";
import { Char } from "../infra/char.js";
import { fromCodePoints } from "../infra/strings.js";
import { isRTLLabel, satisfiesBidiRule } from "./bidi.js";
import { mapDomain } from "./mapping.js";
import { toNFC } from "./nfc.js";
import type { ToUnicodeOptions } from "./options.js";
import { hasACEPrefix, isValidLabel } from "./validity.js";

/** Punycode takes quadratic time, so this many code points after mapping is the most we process. */
export const DOMAIN_LIMIT = 2048;

export interface ProcessedDomain {
  labels: number[][];
  error: boolean;
}

/** https://www.unicode.org/reports/tr46/#Processing. Returns null past `limit` code points. */
export function processDomain(
  domain: string,
  options: ToUnicodeOptions,
  limit: number,
): ProcessedDomain | null {
  const mapped = mapDomain(domain, limit);
  if (!mapped) return null;

  const labels = breakIntoLabels(toNFC(mapped));
  let error = false;
  for (let i = 0; i < labels.length; i++) {
    // A label that does not decode keeps its prefix, and fails the validity criteria for that.
    const decoded = hasACEPrefix(labels[i]) && decodeLabel(labels[i]);
    if (decoded) {
      labels[i] = decoded;
      if (isASCIILabel(decoded) || toNFC(decoded).join() !== decoded.join()) error = true;
    }
    if (!isValidLabel(labels[i], options.checkJoiners)) error = true;
  }
  if (options.checkBidi && labels.some(isRTLLabel) && !labels.every(satisfiesBidiRule))
    error = true;
  return { labels, error };
}

/** Step 3 of https://www.unicode.org/reports/tr46/#ToASCII */
export function encodeLabels(labels: readonly number[][]): string {
  let output = "";
  for (let i = 0; i < labels.length; i++) {
    if (i > 0) output += ".";
    output += isASCIILabel(labels[i]) ? fromCodePoints(labels[i]) : `xn--${encode(labels[i])}`;
  }
  return output;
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
