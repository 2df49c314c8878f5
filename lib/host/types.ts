/**
 * https://url.spec.whatwg.org/#concept-host
 *
 * A number is an IPv4 address, and an array is the eight pieces of an IPv6 address. A string is a
 * domain, an opaque host or the empty host.
 */
export type Host = string | number | number[];
