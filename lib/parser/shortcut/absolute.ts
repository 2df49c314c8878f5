// The shortcut for an absolute URL whose scheme is in lowercase and whose authority is ordinary.
//
// Each function in this folder gives what the state machine would, or null for "don't know". Property
// tests hold them to that. None passes over a tab or a newline, so the input need not be stripped first.

import { parseHost, PLAIN_DOMAIN } from "../../host/host.js";
import { endsInANumber, isSerializedIPv4 } from "../../host/ipv4.js";
import { isASCIIDigit } from "../../infra/char.js";
import { skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import { C0_CONTROL_SET, classOutside } from "../../percent-encoding/encode-sets.js";
import { defaultPort } from "../record.js";
import { hostnameOf, portOf, schemeOf, type SerializedURL } from "../serialized-url.js";
import { MAX_LENGTH, PLAIN_PATH, plainSegments } from "./plain.js";
import { normalizeRest } from "./rest.js";

const SCHEME = "[a-z][a-z0-9+.-]*:";

/** `withNumber` checks an IPv4 address. The port has no leading zero, and is in range. */
function hostAndPort(): string {
  return `(?:${PLAIN_DOMAIN}|[\\d.]*\\d)(?::(?!0)[1-5]?\\d{1,4})?(?=[/?#]|$)`;
}

function webPattern(): RegExp {
  return new RegExp(`^https?://${hostAndPort()}${plainSegments()}`, "g");
}

function anySchemePattern(): RegExp {
  const credentials = "[\\w.~%-]+(?::[\\w.~%-]+)?@";
  const authority = `(?!file:)${SCHEME}//(?:${credentials})??${hostAndPort()}|file://(?=/)`;
  return new RegExp(`^(?:${authority})${plainSegments()}`, "g");
}

function opaquePattern(): RegExp {
  const path = `(?!/)[${classOutside(C0_CONTROL_SET, " ?#")}]+(?=[?#]|$)`;
  return new RegExp(`^(?!(?:https?|wss?|ftp|file):)${SCHEME}${path}`, "g");
}

/** Each matches as far as the URL is serialized, but not past the path, and leaves that in `lastIndex`. */
const ANY_SCHEME = /*#__PURE__*/ anySchemePattern();
/** It cannot be part of the pattern above, since MuJS allows one only 16 character classes. */
const OPAQUE = /*#__PURE__*/ opaquePattern();
/** `ANY_SCHEME` would do for these too, but takes a quarter longer on most links. */
const WEB = /*#__PURE__*/ webPattern();

/**
 * Its group ends with a host that the host parser must see, such as an international one. With a
 * lookahead in place of the group, goja of 2017 would miscount an emoji.
 */
const WEB_WITH_ANY_HOST = /^(https?:\/\/[^\x01- /?#\\:@\[]+)(?:[/?#]|$)/;

/** The URL, whatever the base; or null for "don't know". */
export function parseOrdinaryURL(input: string): SerializedURL | null {
  if (input.length > MAX_LENGTH) return null;
  WEB.lastIndex = 0;
  if (WEB.test(input)) return fromHost(input, webHostStart(input), WEB.lastIndex);
  const origin = WEB_WITH_ANY_HOST.exec(input);
  if (origin) return withParsedHost(input, origin[1].length);
  ANY_SCHEME.lastIndex = 0;
  if (ANY_SCHEME.test(input)) return fromAuthority(input, ANY_SCHEME.lastIndex);
  OPAQUE.lastIndex = 0;
  return OPAQUE.test(input) ? withOpaquePath(input, OPAQUE.lastIndex) : null;
}

function webHostStart(input: string): number {
  return input[4] === ":" ? "http://".length : "https://".length;
}

function withParsedHost(input: string, end: number): SerializedURL | null {
  const hostStart = webHostStart(input);
  const host = parseHost(input.slice(hostStart, end), false);
  if (typeof host !== "string") return null;
  const href = input.slice(0, hostStart) + host + input.slice(end);
  const hostEnd = hostStart + host.length;
  const pathEnd = hostEnd + skip(input, end, PLAIN_PATH) - end;
  return normalizeRest({ href, hostStart, hostEnd, pathStart: hostEnd, pathEnd });
}

function withOpaquePath(href: string, pathEnd: number): SerializedURL | null {
  const start = href.indexOf(":") + 1;
  return normalizeRest({ href, hostStart: start, hostEnd: start, pathStart: start, pathEnd });
}

function fromAuthority(href: string, pathEnd: number): SerializedURL | null {
  const start = href.indexOf(":") + "://".length;
  const pathStart = indexBefore(href, "/", start, pathEnd);
  const atSign = indexBefore(href, "@", start, pathStart);
  return fromHost(href, atSign < pathStart ? atSign + 1 : start, pathEnd);
}

function fromHost(href: string, hostStart: number, pathEnd: number): SerializedURL | null {
  const pathStart = indexBefore(href, "/", hostStart, pathEnd);
  const url = { href, hostStart, hostEnd: pathStart, pathStart, pathEnd };
  return isASCIIDigit(href.charCodeAt(pathStart - 1)) ? withNumber(url) : normalizeRest(url);
}

/** The authority ends in a digit, so it may have a port, an IPv4 address or both. */
function withNumber(url: SerializedURL): SerializedURL | null {
  const { href, pathStart } = url;
  url.hostEnd = indexBefore(href, ":", url.hostStart, pathStart);
  const host = hostnameOf(url);
  if (!isSerializedIPv4(host) && endsInANumber(host)) return null;
  const portLength = pathStart - url.hostEnd;
  if (
    portLength > 0 &&
    portLength <= ":443".length &&
    +portOf(url) === defaultPort(schemeOf(url))
  ) {
    url.href = href.slice(0, url.hostEnd) + href.slice(pathStart);
    url.pathStart -= portLength;
    url.pathEnd -= portLength;
  }
  return normalizeRest(url);
}
