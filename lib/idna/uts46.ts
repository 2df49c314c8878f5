// Unicode IDNA Compatibility Processing: https://www.unicode.org/reports/tr46/

import { Char } from "../infra/char.js";
import { fromCodeUnits } from "../infra/strings.js";
import { satisfiesBidiRule } from "./bidi.js";
import { mapDomain } from "./mapping.js";
import { toNFC } from "./nfc.js";
import type { ToUnicodeOptions } from "./options.js";
import { decodePunycode, encodePunycode } from "./punycode.js";
import { Traits, traitsOf } from "./traits.js";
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

  // Normalizing comes before breaking in the standard. No full stop composes, so the order is free.
  const labels = breakIntoLabels(mapped);
  let error = false;
  let isBidiDomain = false;
  for (let i = 0; i < labels.length; i++) {
    let label = labels[i];
    let traits = traitsOf(label);
    if (traits & Traits.Combining) traits = traitsOf((label = toNFC(label)));

    // A label that does not decode keeps its prefix, and fails the validity criteria for that.
    const decoded = hasACEPrefix(label) && decodePunycode(label.slice("xn--".length));
    if (decoded) {
      traits = traitsOf((label = decoded));
      if (traits === Traits.None) error = true;
      if (traits & Traits.Combining && toNFC(label).join() !== label.join()) error = true;
    }
    if (!isValidLabel(label, traits, options.checkJoiners)) error = true;
    if (traits & Traits.RightToLeft) isBidiDomain = true;
    labels[i] = label;
  }
  if (options.checkBidi && isBidiDomain && !labels.every(satisfiesBidiRule)) error = true;
  return { labels, error };
}

/** Step 3 of https://www.unicode.org/reports/tr46/#ToASCII */
export function encodeLabels(labels: readonly number[][]): string {
  const output: number[] = [];
  for (let i = 0; i < labels.length; i++) {
    if (i > 0) output.push(Char.FullStop);
    appendLabel(labels[i], output);
  }
  return fromCodeUnits(output);
}

export function appendLabel(label: readonly number[], output: number[]): void {
  if (isASCIILabel(label)) {
    for (const c of label) output.push(c);
  } else {
    output.push(Char.LowerX, Char.LowerN, Char.Hyphen, Char.Hyphen);
    encodePunycode(label, output);
  }
}

function breakIntoLabels(domain: readonly number[]): number[][] {
  const labels: number[][] = [];
  for (let start = 0, end = 0; end <= domain.length; end++) {
    if (end < domain.length && domain[end] !== Char.FullStop) continue;
    labels.push(domain.slice(start, end));
    start = end + 1;
  }
  return labels;
}

function isASCIILabel(label: readonly number[]): boolean {
  for (const codePoint of label) if (codePoint > Char.Delete) return false;
  return true;
}
