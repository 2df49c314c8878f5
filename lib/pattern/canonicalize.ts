// https://urlpattern.spec.whatwg.org/#canon-encoding-callbacks
//
// All of this folder's contact with the URL parser is in this file. No callback is ever given the
// empty string, which the standard's would return as it is.

import { serializeHost } from "../host/host.js";
import { Failure } from "../infra/failure.js";
import { basicURLParser } from "../parser/basic-url-parser.js";
import { State } from "../parser/machine.js";
import { newURL, type ParsedURL } from "../parser/record.js";
import { isSurelySerialized, splitSerialized } from "../parser/shortcut.js";
import { USERINFO_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import { Component } from "./components.js";
import { needsFullEntry, Refusal } from "./errors.js";

export { defaultPort, isSpecialScheme } from "../parser/record.js";

/** https://url.spec.whatwg.org/#special-scheme */
export const SPECIAL_SCHEMES = ["https", "http", "wss", "ws", "ftp", "file"];

export interface SplitURL {
  /** Each component as a pattern is matched against it. */
  readonly components: string[];
  readonly hasOpaquePath: boolean;
}

function refusalOf({ reason, undecided }: Failure, subject: string): Refusal {
  if (undecided) return new Refusal(needsFullEntry("host"), true);
  return new Refusal(`this is not a valid ${subject}${reason ? ` (${reason})` : ""}`);
}

function componentsOf({
  scheme,
  username,
  password,
  host,
  port,
  path,
  query,
  fragment,
}: ParsedURL): string[] {
  const hostname = host === null ? "" : serializeHost(host);
  return [scheme, username, password, hostname, `${port ?? ""}`, path, query || "", fragment || ""];
}

function parse(input: string, base: ParsedURL | null): ParsedURL | Failure {
  return isSurelySerialized(input) ? splitSerialized(input) : basicURLParser(input, base);
}

export function splitURL(input: string, base?: string): SplitURL | Refusal {
  const baseURL = base === undefined ? null : parse(base, null);
  const url = baseURL instanceof Failure ? baseURL : parse(input, baseURL);
  if (url instanceof Failure) return refusalOf(url, "URL");
  return { components: componentsOf(url), hasOpaquePath: url.hasOpaquePath };
}

/** Parses `value` into a dummy URL, from `state` on, and gives one component of the result. */
function parseFrom(
  state: State,
  value: string,
  component: Component,
  scheme = "https",
): string | Refusal {
  const dummy = newURL();
  dummy.scheme = scheme;
  const url = basicURLParser(value, null, dummy, state);
  if (url instanceof Failure) return refusalOf(url, component === Component.Port ? "port" : "host");
  return componentsOf(url)[component];
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-protocol */
function canonicalizeProtocol(value: string): string | Refusal {
  const url = parse(`${value}://dummy.invalid/`, null);
  return url instanceof Failure ? refusalOf(url, "scheme") : url.scheme;
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-username, and a password likewise. */
function canonicalizeUserinfo(value: string): string {
  return utf8PercentEncode(value, USERINFO_SET);
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-hostname */
function canonicalizeHostname(value: string): string | Refusal {
  return parseFrom(State.Hostname, value, Component.Hostname);
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-an-ipv6-hostname */
export function canonicalizeIPv6Hostname(value: string): string | Refusal {
  return /[^\dA-Fa-f[\]:]/.test(value)
    ? new Refusal("this is not valid in an IPv6 address")
    : value.toLowerCase();
}

/**
 * https://urlpattern.spec.whatwg.org/#canonicalize-a-port
 *
 * Given no protocol, the standard's dummy URL is an https one, and so would lose the "443" of the
 * pattern "443*". Its tests, and the browsers, keep that.
 */
function canonicalizePort(value: string, protocol = ""): string | Refusal {
  return parseFrom(State.Port, value, Component.Port, protocol);
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-pathname */
function canonicalizePathname(value: string): string | Refusal {
  // A piece from the middle of a segment must not gain a "/", nor be taken for a dot segment.
  const padding = value[0] === "/" ? "" : "/-";
  const path = parseFrom(State.PathStart, padding + value, Component.Pathname) as string;
  // The standard has no result for "a/..", whose path is too short to cut. Browsers refuse it.
  return path.length < padding.length
    ? new Refusal('".." has no whole segment to remove')
    : path.slice(padding.length);
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-an-opaque-pathname */
export function canonicalizeOpaquePathname(value: string): string | Refusal {
  return parseFrom(State.OpaquePath, value, Component.Pathname);
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-search */
function canonicalizeSearch(value: string): string | Refusal {
  return parseFrom(State.Query, value, Component.Search);
}

/** https://urlpattern.spec.whatwg.org/#canonicalize-a-hash */
function canonicalizeHash(value: string): string | Refusal {
  return parseFrom(State.Fragment, value, Component.Hash);
}

/** Each component's usual callback. Only that of the port takes a protocol. */
export const CANONICALIZERS: ((value: string, protocol?: string) => string | Refusal)[] = [
  canonicalizeProtocol,
  canonicalizeUserinfo,
  canonicalizeUserinfo,
  canonicalizeHostname,
  canonicalizePort,
  canonicalizePathname,
  canonicalizeSearch,
  canonicalizeHash,
];
