// The parser's one way into the Unicode tables. The lite build swaps in `unicode-domain.lite.ts`.

import { Failure } from "../infra/failure.js";
import type { ToASCIIOptions } from "./options.js";
import { encodePlainDomain } from "./shortcut.js";
import { DOMAIN_LIMIT, encodeLabels, processDomain } from "./uts46.js";

export const HAS_UNICODE_TABLES: boolean = true;

/** The flags of https://url.spec.whatwg.org/#domain-parser-toascii when beStrict is false. */
export const RELAXED: ToASCIIOptions = { checkBidi: true, checkJoiners: true };

/** Returns null for an invalid domain, and a `Failure` where there is more to say. */
export function unicodeDomainToASCII(domain: string): string | null | Failure {
  const plain = encodePlainDomain(domain);
  if (plain) return plain;
  const processed = processDomain(domain, RELAXED, DOMAIN_LIMIT);
  if (processed) return processed.error ? null : encodeLabels(processed.labels);
  return new Failure(`an international host is over the limit of ${DOMAIN_LIMIT} code points`);
}
