import { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { isASCIIString } from "../infra/strings.js";
import { unicodeDomainToASCII } from "./unicode-domain.js";

/** https://url.spec.whatwg.org/#forbidden-domain-code-point, in ASCII text. */
const FORBIDDEN = /[\x00- #%/:<>?@\[\\\]^|\x7f]/;

/**
 * https://url.spec.whatwg.org/#concept-domain-to-ascii, with beStrict false.
 *
 * The strict pass that the standard starts with only yields a validation error, so it is left to
 * the observer.
 */
export function parseDomain(domain: string): string | Failure {
  const result = isASCIIString(domain) ? domain.toLowerCase() : unicodeDomainToASCII(domain);
  if (typeof result === "string" && result !== "" && !FORBIDDEN.test(result)) return result;
  observer?.error("domain-to-ASCII", 0, true);
  return result instanceof Failure ? result : new Failure("the host is not a valid domain");
}
