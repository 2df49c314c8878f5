// Stands in for `unicode-domain.ts` in the lite build, which refuses a host rather than guess it.

import { Failure } from "../infra/failure.js";

export const HAS_UNICODE_TABLES: boolean = false;

export function unicodeDomainToASCII(): Failure {
  return new Failure(
    'the lite build cannot map a non-ASCII host; use the full "evergreen-url"',
    true,
  );
}
