import type { ValidationErrorName } from "../infra/failure.js";

/**
 * https://url.spec.whatwg.org/#concept-host
 *
 * A number is an IPv4 address, and an array is the eight pieces of an IPv6 address. A string is a
 * domain, an opaque host or the empty host.
 */
export type Host = string | number | number[];

/**
 * Hears of the validation errors that are not fatal. Checks that serve no other purpose belong to
 * the observer, so that parsing without one neither runs nor bundles them.
 */
export interface HostObserver {
  /** `offset` is counted from the first code unit of the parser's current state. */
  error(name: ValidationErrorName, offset: number): void;
  /** `input` is about to be percent-decoded and parsed as a domain. */
  checkDomainInput(input: string): void;
  /** The relaxed domain parser accepted `domain`; the strict one may not. */
  checkDomain(domain: string): void;
  checkOpaqueHost(input: string): void;
}
