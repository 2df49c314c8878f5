// The shortcut for an absolute URL whose scheme is in lowercase and whose authority is ordinary.
//
// Each function in this folder gives what the state machine would, or null for "don't know". Property
// tests hold them to that. None passes over a tab or a newline, so the input need not be stripped first.

import { parseHost, PLAIN_DOMAIN } from "../../host/host.js";
import { SERIALIZED_IPV4 } from "../../host/ipv4.js";
import { codeUnitAt, isASCIIDigit } from "../../infra/char.js";
import { skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import { C0_CONTROL_SET, classOutside } from "../../percent-encoding/encode-sets.js";
import { defaultPort } from "../record.js";
import { portOf, schemeOf, type SerializedURL } from "../serialized-url.js";
import { MAX_LENGTH, PLAIN_PATH, plainSegments } from "./plain.js";
import { normalizeRest } from "./rest.js";

/** The port has no leading zero, and is in range. */
function hostAndPort(): string {
  return `(?:${PLAIN_DOMAIN}|${SERIALIZED_IPV4})(?::(?:[1-9]\\d{0,3}|[1-5]\\d{4}))?(?=[/?#]|$)`;
}

function webPattern(): RegExp {
  return new RegExp(`^https?://${hostAndPort()}${plainSegments()}`, "g");
}

function anySchemePattern(): RegExp {
  const scheme = "[a-z][a-z0-9+.-]*:";
  const credentials = "[\\w.~%-]+(?::[\\w.~%-]+)?@";
  const authority = `(?!file:)${scheme}//(?:${credentials})??${hostAndPort()}|file://(?=/)`;
  const notSpecial = `(?!(?:https?|wss?|ftp|file):)${scheme}`;
  const opaquePath = `(?!/)[${classOutside(C0_CONTROL_SET, " ?#")}]+(?=[?#]|$)`;
  return new RegExp(`^(?:(?:${authority})${plainSegments()}|${notSpecial}${opaquePath})`, "g");
}

/** Each matches as far as the URL is serialized, but not past the path, and leaves that in `lastIndex`. */
const ANY_SCHEME = /*#__PURE__*/ anySchemePattern();
/** This is for most links, whose offsets it makes quicker to find. */
const WEB = /*#__PURE__*/ webPattern();

/**
 * Its group ends with a host that the host parser must see, such as an international one. With a
 * lookahead in place of the group, goja of 2017 would miscount an emoji.
 */
const WEB_WITH_ANY_HOST = /^(https?:\/\/[^\x00- /?#\\:@\[]+)(?:[/?#]|$)/;

/** The URL, whatever the base; or null for "don't know". */
export function parseOrdinaryURL(input: string): SerializedURL | null {
  if (input.length > MAX_LENGTH) return null;
  WEB.lastIndex = 0;
  if (WEB.test(input)) return fromHost(input, webHostStart(input), WEB.lastIndex);
  const origin = WEB_WITH_ANY_HOST.exec(input);
  if (origin) return withParsedHost(input, origin[1].length);
  ANY_SCHEME.lastIndex = 0;
  return ANY_SCHEME.test(input) ? fromScheme(input, ANY_SCHEME.lastIndex) : null;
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

function fromScheme(href: string, pathEnd: number): SerializedURL | null {
  const start = indexBefore(href, ":", 0, pathEnd) + 1;
  if (href[start] !== "/")
    return normalizeRest({ href, hostStart: start, hostEnd: start, pathStart: start, pathEnd });
  const pathStart = indexBefore(href, "/", start + "//".length, pathEnd);
  const atSign = indexBefore(href, "@", start, pathStart);
  return fromHost(href, atSign < pathStart ? atSign + 1 : start + "//".length, pathEnd);
}

/** Finds the port, and leaves it out if it is the default. */
function fromHost(href: string, hostStart: number, pathEnd: number): SerializedURL | null {
  const pathStart = indexBefore(href, "/", hostStart, pathEnd);
  const mayHavePort = isASCIIDigit(codeUnitAt(href, pathStart - 1));
  const hostEnd = mayHavePort ? indexBefore(href, ":", hostStart, pathStart) : pathStart;
  const url = { href, hostStart, hostEnd, pathStart, pathEnd };
  const portLength = pathStart - hostEnd;
  if (
    portLength > 0 &&
    portLength <= ":443".length &&
    +portOf(url) === defaultPort(schemeOf(url))
  ) {
    url.href = href.slice(0, hostEnd) + href.slice(pathStart);
    url.pathStart -= portLength;
    url.pathEnd -= portLength;
  }
  return normalizeRest(url);
}
