// The parser's one way into the Unicode tables. The lite build swaps in `unicode-domain.lite.ts`.

import { Failure } from "../infra/failure.js";
import type { ToASCIIOptions } from "./options.js";
import { DOMAIN_LIMIT, encodeDomain, processDomain } from "./uts46.js";

export const HAS_UNICODE_TABLES: boolean = true;

/** The flags of the standard's "domain parser ToASCII" when beStrict is false. */
export const RELAXED: ToASCIIOptions = { checkBidi: true, checkJoiners: true };

export function unicodeDomainToASCII(domain: string): string | Failure {
  const processed = processDomain(domain, RELAXED);
  if (!processed) {
    return new Failure(
      "domain-to-ASCII",
      0,
      `has an international host longer than the limit of ${DOMAIN_LIMIT} code points`,
    );
  }
  return encodeDomain(processed, RELAXED) ?? new Failure("domain-to-ASCII", 0);
}
