// The grammar of https://url.spec.whatwg.org/#url-writing, which the standard keeps apart from the
// parser's validation errors. The two do not always agree.

import { FORBIDDEN_HOST_CODE_POINT } from "../host/host.js";
import { endsInANumber, isSerializedIPv4 } from "../host/ipv4.js";
import { parseIPv6 } from "../host/ipv6.js";
import { domainToASCII } from "../idna/index.js";
import { Failure } from "../infra/failure.js";
import { indexBefore } from "../infra/strings.js";
import { isSpecialScheme, type ParsedURL } from "../parser/record.js";
import { findInvalidUnits } from "./url-units.js";

const PIECE_WITH_LEADING_ZERO = /[\[:]0[0-9A-Fa-f]/;

/**
 * https://url.spec.whatwg.org/#valid-url-string, and with it:
 *
 * https://url.spec.whatwg.org/#absolute-url-with-fragment-string
 * https://url.spec.whatwg.org/#absolute-url-string
 * https://url.spec.whatwg.org/#relative-url-with-fragment-string
 * https://url.spec.whatwg.org/#relative-url-string
 * https://url.spec.whatwg.org/#url-scheme-string
 * https://url.spec.whatwg.org/#url-query-string
 * https://url.spec.whatwg.org/#url-fragment-string
 */
export function isValidURL(input: string, base: ParsedURL | null): boolean {
  const queryEnd = indexBefore(input, "#", 0, input.length);
  const pathEnd = indexBefore(input, "?", 0, queryEnd);
  if (!areURLUnits(input.slice(pathEnd, queryEnd)) || !areURLUnits(input.slice(queryEnd + 1)))
    return false;

  const text = input.slice(0, pathEnd);
  const schemeEnd = /^[A-Za-z]/.test(text) ? text.search(/[^A-Za-z0-9+.-]/) : -1;
  if (text.charAt(schemeEnd) === ":") {
    const scheme = text.slice(0, schemeEnd).toLowerCase();
    const rest = text.slice(schemeEnd + 1);
    return isSchemeRelative(rest, scheme) || (!isSpecialScheme(scheme) && isPath(rest));
  }
  if (!base) return false;
  if (base.hasOpaquePath) return input.charAt(0) === "#";
  return isSchemeRelative(text, base.scheme) || isPath(text);
}

function areURLUnits(text: string): boolean {
  return findInvalidUnits(text).length === 0;
}

/**
 * An absolute, relative or opaque path that cannot be taken for an authority.
 *
 * https://url.spec.whatwg.org/#path-absolute-url-string
 * https://url.spec.whatwg.org/#path-absolute-non-authority-url-string
 * https://url.spec.whatwg.org/#path-relative-url-string
 * https://url.spec.whatwg.org/#path-relative-scheme-less-url-string
 * https://url.spec.whatwg.org/#opaque-path-url-string
 * https://url.spec.whatwg.org/#url-path-segment-string
 */
function isPath(text: string): boolean {
  return text.slice(0, 2) !== "//" && areURLUnits(text);
}

/**
 * What begins with "//", for any kind of scheme.
 *
 * https://url.spec.whatwg.org/#scheme-relative-special-url-string
 * https://url.spec.whatwg.org/#scheme-relative-file-url-string
 * https://url.spec.whatwg.org/#scheme-relative-url-string
 * https://url.spec.whatwg.org/#opaque-host-and-port-string
 * https://url.spec.whatwg.org/#url-port-string
 */
function isSchemeRelative(text: string, scheme: string): boolean {
  if (text.slice(0, 2) !== "//") return false;
  const pathStart = indexBefore(text, "/", 2, text.length);
  if (!areURLUnits(text.slice(pathStart))) return false;

  const authority = text.slice(2, pathStart);
  if (authority === "") return scheme === "file" || !isSpecialScheme(scheme);
  if (scheme === "file") return isValidHost(authority);

  const hostEnd = indexBefore(authority, ":", authority.indexOf("]") + 1, authority.length);
  const host = authority.slice(0, hostEnd);
  const port = authority.slice(hostEnd + 1);
  if (/[^0-9]/.test(port) || parseInt(port, 10) > 0xffff) return false;
  return isSpecialScheme(scheme) ? isValidHost(host) : isValidOpaqueHost(host);
}

/** https://url.spec.whatwg.org/#valid-host-string */
function isValidHost(host: string): boolean {
  if (isSerializedIPv4(host) || isBracketedIPv6(host)) return true;
  // https://url.spec.whatwg.org/#valid-domain-string, https://url.spec.whatwg.org/#valid-domain
  const domain = domainToASCII(host, true);
  return domain !== null && !endsInANumber(domain);
}

/** https://url.spec.whatwg.org/#valid-opaque-host-string */
function isValidOpaqueHost(host: string): boolean {
  return (
    isBracketedIPv6(host) ||
    (host !== "" && !FORBIDDEN_HOST_CODE_POINT.test(host) && areURLUnits(host))
  );
}

/**
 * The grammar of an IPv6 address allows what the parser takes, except for leading zeros.
 *
 * https://url.spec.whatwg.org/#valid-ipv6-address-string
 * https://url.spec.whatwg.org/#valid-ipv6-pieces-and-ipv4-string
 * https://url.spec.whatwg.org/#valid-ipv6-pieces-string
 * https://url.spec.whatwg.org/#valid-ipv6-piece-string
 * https://url.spec.whatwg.org/#effective-piece-length
 */
function isBracketedIPv6(host: string): boolean {
  return (
    host.charAt(0) === "[" &&
    host.slice(-1) === "]" &&
    !PIECE_WITH_LEADING_ZERO.test(host) &&
    !(parseIPv6(host.slice(0, -1)) instanceof Failure)
  );
}
