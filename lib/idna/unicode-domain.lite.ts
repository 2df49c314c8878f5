// Stands in for `unicode-domain.ts` in the lite build, which refuses a host rather than guess it.

import { Failure } from "../infra/failure.js";

export const HAS_UNICODE_TABLES: boolean = false;

export function unicodeDomainToASCII(): Failure {
  return new Failure(
    "domain-to-ASCII",
    0,
    'has a non-ASCII host, which the lite build cannot map; use the full entry, "evergreen-url"',
    true,
  );
}
