/**
 * https://url.spec.whatwg.org/#concept-host
 *
 * - A number is an IPv4 address: https://url.spec.whatwg.org/#concept-ipv4
 * - An array is the eight pieces of an IPv6 address: https://url.spec.whatwg.org/#concept-ipv6
 * - A string is one of https://url.spec.whatwg.org/#concept-domain,
 *   https://url.spec.whatwg.org/#opaque-host and https://url.spec.whatwg.org/#empty-host
 */
export type Host = string | number | number[];
