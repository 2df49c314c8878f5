// The entry `evergreen-url/idna`.

import { fromCodePoints, isASCIIString } from "../infra/strings.js";
import { parseDomain } from "./domain-parser.js";
import type { ToASCIIOptions, ToUnicodeOptions } from "./options.js";
import { fitsDNS, mapDeviations, passesOptionalCriteria } from "./strict.js";
import { RELAXED } from "./unicode-domain.js";
import { DOMAIN_LIMIT, encodeLabels, processDomain, type ProcessedDomain } from "./uts46.js";

export type { ToASCIIOptions, ToUnicodeOptions };

const STRICT: ToASCIIOptions = {
  checkBidi: true,
  checkHyphens: true,
  checkJoiners: true,
  useSTD3ASCIIRules: true,
  verifyDNSLength: true,
};

function requireString(domain: unknown): string {
  if (typeof domain === "string") return domain;
  throw new TypeError(
    `The domain must be a string, not ${domain === null ? "null" : typeof domain}`,
  );
}

function processWithOptions(domain: string, options: ToUnicodeOptions): ProcessedDomain | null {
  const needsUnicode = !isASCIIString(domain) || /(?:^|\.)[Xx][Nn]--/.test(domain);
  const input = options.transitionalProcessing ? mapDeviations(domain) : domain;
  const processed = processDomain(input, options, needsUnicode ? DOMAIN_LIMIT : Infinity);
  if (processed && !processed.labels.every((label) => passesOptionalCriteria(label, options)))
    processed.error = true;
  return processed;
}

/**
 * UTS #46 ToASCII: https://www.unicode.org/reports/tr46/#ToASCII
 *
 *     toASCII("Bücher.example"); // "xn--bcher-kva.example"
 *
 * Returns null on any error, and for an international name of more than 2,048 code points.
 */
export function toASCII(domain: string, options: ToASCIIOptions = {}): string | null {
  const processed = processWithOptions(requireString(domain), options);
  if (!processed || processed.error) return null;
  const result = encodeLabels(processed.labels);
  return options.verifyDNSLength && !fitsDNS(result) ? null : result;
}

/**
 * UTS #46 ToUnicode: https://www.unicode.org/reports/tr46/#ToUnicode
 *
 *     toUnicode("xn--bcher-kva.example"); // { domain: "bücher.example", error: false }
 *
 * An international name of more than 2,048 code points comes back unchanged, with an error.
 */
export function toUnicode(
  domain: string,
  options: ToUnicodeOptions = {},
): { domain: string; error: boolean } {
  const processed = processWithOptions(requireString(domain), options);
  if (!processed) return { domain, error: true };
  return { domain: processed.labels.map(fromCodePoints).join("."), error: processed.error };
}

/**
 * The URL Standard's domain parser: https://url.spec.whatwg.org/#concept-domain-to-ascii
 *
 *     domainToASCII("faß.example"); // "xn--fa-hia.example"
 *
 * Returns null on failure. Unless `beStrict` is true, an all-ASCII domain is not held to IDNA.
 */
export function domainToASCII(domain: string, beStrict = false): string | null {
  if (beStrict) return toASCII(domain, STRICT);
  const result = parseDomain(requireString(domain));
  return typeof result === "string" ? result : null;
}

/**
 * https://url.spec.whatwg.org/#concept-domain-to-unicode
 *
 *     domainToUnicode("xn--fa-hia.example"); // "faß.example"
 *
 * A domain that IDNA finds fault with comes back unchanged.
 */
export function domainToUnicode(domain: string): string {
  const result = toUnicode(domain, RELAXED);
  return result.error ? domain : result.domain;
}
