// Writes a link from its parts. Each is first made unable to end early or to begin another, and then
// the parser normalizes the whole.

import { parseHost } from "../host/host.js";
import { codedError, requireString } from "../infra/arguments.js";
import { serializeParams, type SearchParamsLike } from "../infra/search-params.js";
import { isSpecialScheme } from "../parser/record.js";
import { serializeCredentials } from "../parser/serializer.js";
import { hasTabOrNewline } from "../parser/strip.js";
import { USERINFO_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import { parseReference } from "./parse-reference.js";
import type { Reference } from "./reference.js";

/** Any of the parts of a `Reference`. Its `href` and `kind` are ignored. */
export type ReferenceParts = {
  readonly [Name in Exclude<keyof Reference, "port" | "search">]?: string | undefined;
} & {
  readonly port?: string | number | undefined;
  readonly search?: string | SearchParamsLike | undefined;
};

const PART_NAME =
  /^(?:kind|href|protocol|username|password|host|hostname|port|pathname|search|hash)$/;

/** The message quotes no value, which may be a secret. */
function refuse(name: string, reason = "is not valid"): never {
  throw codedError("ERR_INVALID_ARG_VALUE", `The ${name} ${reason}`);
}

function read(parts: ReferenceParts, name: keyof ReferenceParts): string {
  let value = parts[name];
  if (value === undefined) return "";
  if (name === "port" && typeof value === "number") value = String(value);
  if (name === "search") value = serializeParams(value) ?? value;
  const text = requireString(value, name);
  if (name === "username" || name === "password") return encode(text);
  // The parser would drop it.
  return hasTabOrNewline(text) ? refuse(name, "has a tab or a line end") : text;
}

function encode(text: string): string {
  return utf8PercentEncode(text, USERINFO_SET);
}

/** Node's `server.address()` gives an IPv6 address without its brackets. */
function bracketed(hostname: string): string {
  const hasTwoColons = hostname.indexOf(":") !== hostname.lastIndexOf(":");
  return hasTwoColons && hostname[0] !== "[" ? `[${hostname}]` : hostname;
}

/** "//" and all up to the path, or "" if there is no host. */
function writeAuthority(parts: ReferenceParts, scheme: string): string {
  const host = read(parts, "host");
  const colon = host.search(/:\d*$|$/);
  const ownHostname = read(parts, "hostname");
  const hostname = bracketed(ownHostname) || host.slice(0, colon);
  const ownPort = read(parts, "port");
  // An empty port removes the host's, unless both are empty because the link had no host before.
  const isPortFromHost = parts.port === undefined || (parts.hostname === "" && ownPort === "");
  const port = isPortFromHost ? host.slice(colon + 1) : ownPort;
  if (/\D/.test(port) || +port > 0xffff) refuse(isPortFromHost ? "host" : "port");

  const username = read(parts, "username");
  const password = read(parts, "password");
  const needsHost = username ? "username" : password ? "password" : port && "port";
  const isFile = scheme === "file";
  if (needsHost && (isFile || !hostname)) refuse(needsHost, "needs a host, and not a file URL");
  if (!hostname) {
    // After "https://" and no name, the parser would take the path's first segment for the host.
    if (host) refuse("host", "is not valid: it has no name before its colon");
    if (isFile) return "//";
    return isSpecialScheme(scheme) ? refuse("hostname", "is missing") : "";
  }

  const parsed = parseHost(hostname, scheme !== "" && !isSpecialScheme(scheme));
  if (typeof parsed !== "string")
    refuse(ownHostname ? "hostname" : "host", `is not valid: ${parsed.reason}`);
  return `//${serializeCredentials(username, password)}${parsed}${port && `:${port}`}`;
}

/** What must stand before `path`, so that it is read as no scheme and no host. */
function guard(path: string, scheme: string, authority: string): string {
  const isSpecial = scheme === "" || isSpecialScheme(scheme);
  const isAbsolute = path[0] === "/" || (isSpecial && path[0] === "\\");
  if (authority) return isAbsolute ? "" : "/";
  return isAbsolute ? "/." : scheme ? "" : "./";
}

/** A query or a fragment, with its `delimiter` whether or not it has it already. */
function delimited(delimiter: string, text: string): string {
  return text === "" || text[0] === delimiter ? text : delimiter + text;
}

/**
 * Writes a link, relative or not, from any of the parts that `parseReference` gives.
 *
 *     formatReference({ protocol: "https", hostname: "h.test", pathname: "a?" }); // "https://h.test/a%3F"
 *     formatReference({ ...parseReference("//h.test/a"), port: "8443" }); // "//h.test:8443/a"
 *
 * `hostname` and `port` outrank `host`. A part that cannot be written whole is a `TypeError`.
 */
export function formatReference(parts: ReferenceParts): string {
  if (Object(parts) !== parts)
    throw codedError("ERR_INVALID_ARG_TYPE", "The parts must be an object");
  // To pass over `url.format`'s "query" or "auth" would lose it. A URL object may have any keys.
  if (!("searchParams" in parts))
    for (const name of Object.keys(parts)) if (!PART_NAME.test(name)) refuse(name, "is not a part");

  const protocol = read(parts, "protocol");
  if (protocol && !/^[A-Za-z][A-Za-z\d+.-]*:?$/.test(protocol)) refuse("protocol");
  const scheme = protocol.replace(":", "").toLowerCase();
  const authority = writeAuthority(parts, scheme);
  const path = read(parts, "pathname").replace(/[?#]/g, encode);
  const link =
    (scheme && `${scheme}:`) +
    authority +
    (path && guard(path, scheme, authority) + path) +
    delimited("?", read(parts, "search").replace(/#/g, encode)) +
    delimited("#", read(parts, "hash"));
  // The parser would trim a space or a control at the end.
  return parseReference(link.replace(/[\x00- ]$/, encode)).href;
}
