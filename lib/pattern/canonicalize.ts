// https://urlpattern.spec.whatwg.org/#canon-encoding-callbacks
//
// All of this folder's contact with the URL parser is in this file. No callback is ever given the
// empty string, which the standard's would return as it is.

import { apiURLParser } from "../classes/api-url-parser.js";
import { Failure } from "../infra/failure.js";
import { parseInto } from "../parser/basic-url-parser.js";
import type { StateSteps } from "../parser/machine.js";
import { newURL, type ParsedURL } from "../parser/record.js";
import {
  hostnameOf,
  passwordOf,
  pathOf,
  portOf,
  queryEndOf,
  queryOf,
  schemeOf,
  usernameOf,
  type SerializedURL,
} from "../parser/serialized-url.js";
import { hostnameState, portState } from "../parser/states/authority.js";
import { opaquePathState, pathStartState } from "../parser/states/path.js";
import { fragmentState, queryState } from "../parser/states/query-and-fragment.js";
import { USERINFO_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import type { ComponentReader } from "./components.js";
import { needsFullEntry } from "./errors.js";

export { defaultPort, isSpecialScheme } from "../parser/record.js";

/** https://url.spec.whatwg.org/#special-scheme */
export const SPECIAL_SCHEMES = ["https", "http", "wss", "ws", "ftp", "file"];

/** The parser's failure, with a reason that is fit for a message. */
function explain({ reason, undecided }: Failure, subject: string): Failure {
  if (undecided) return new Failure(needsFullEntry("host"), true);
  return new Failure(`this is not a valid ${subject}${reason ? ` (${reason})` : ""}`);
}

function fragmentOf(url: SerializedURL): string {
  return url.href.slice(queryEndOf(url) + 1);
}

// This file's lists of functions are not array literals. The minifier makes the functions anonymous,
// and on njs such a literal turns the number 0 into "0" throughout the program.
/* eslint-disable @typescript-eslint/no-array-constructor */

const READERS = /*#__PURE__*/ Array(
  schemeOf,
  usernameOf,
  passwordOf,
  hostnameOf,
  portOf,
  pathOf,
  queryOf,
  fragmentOf,
);

/** A component is cut out of the href only when it is asked for, and most never are. */
export function parseURL(input: string, base?: string): ComponentReader | Failure {
  const url = apiURLParser(input, base);
  return url instanceof Failure
    ? explain(url, "URL")
    : (component) => READERS[component](url) || "";
}

/**
 * Parses `value` into a dummy URL, from `state` on, and gives one field of the result.
 *
 * https://urlpattern.spec.whatwg.org/#url-pattern-create-a-dummy-url
 */
function parseFrom(
  state: StateSteps,
  value: string,
  field: keyof ParsedURL,
  scheme?: string,
): string | Failure {
  const dummy = newURL();
  dummy.scheme = scheme ?? "https";
  const failure = parseInto(dummy, value, state);
  return failure ? explain(failure, field) : String(dummy[field] ?? "");
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-protocol */
function canonicalizeProtocol(value: string): string | Failure {
  const url = apiURLParser(`${value}://dummy.invalid/`);
  return url instanceof Failure ? explain(url, "protocol") : schemeOf(url);
}

/**
 * https://urlpattern.spec.whatwg.org/#canonicalize-a-username
 * https://urlpattern.spec.whatwg.org/#canonicalize-a-password
 */
function canonicalizeUserinfo(value: string): string {
  return utf8PercentEncode(value, USERINFO_SET);
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-hostname */
function canonicalizeHostname(value: string): string | Failure {
  return parseFrom(hostnameState, value, "host");
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-an-ipv6-hostname */
export function canonicalizeIPv6Hostname(value: string): string | Failure {
  return /[^\dA-Fa-f\[\]:]/.test(value)
    ? new Failure("this is not a valid IPv6 address")
    : value.toLowerCase();
}

/**
 * https://urlpattern.spec.whatwg.org/#canonicalize-a-port
 *
 * Given no protocol, the standard's dummy URL is an https one, and so would lose the "443" of the
 * pattern "443*". Its tests, and the browsers, keep that.
 */
function canonicalizePort(value: string, protocol?: string): string | Failure {
  return parseFrom(portState, value, "port", protocol || "");
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-pathname */
function canonicalizePathname(value: string): string | Failure {
  // A piece from the middle of a segment must not gain a "/", nor be taken for a dot segment.
  const padding = value[0] === "/" ? "" : "/-";
  const path = parseFrom(pathStartState, padding + value, "path") as string;
  // The standard has no result for "a/..", whose path is too short to cut. Browsers refuse it.
  return path.length < padding.length
    ? new Failure('".." has no whole segment to remove')
    : path.slice(padding.length);
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-an-opaque-pathname */
export function canonicalizeOpaquePathname(value: string): string | Failure {
  return parseFrom(opaquePathState, value, "path");
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-search */
function canonicalizeSearch(value: string): string | Failure {
  return parseFrom(queryState, value, "query");
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-hash */
function canonicalizeHash(value: string): string | Failure {
  return parseFrom(fragmentState, value, "fragment");
}

/** Each component's usual callback. Only that of the port takes a protocol. */
export const CANONICALIZERS = /*#__PURE__*/ Array<
  (value: string, protocol?: string) => string | Failure
>(
  canonicalizeProtocol,
  canonicalizeUserinfo,
  canonicalizeUserinfo,
  canonicalizeHostname,
  canonicalizePort,
  canonicalizePathname,
  canonicalizeSearch,
  canonicalizeHash,
);
