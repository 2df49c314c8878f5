// Reads a reference by having the parser resolve it on a stand-in page, and then leaving out what
// came from that page.

import { apiURLParser, invalidURL } from "../classes/api-url-parser.js";
import { textOf, type URLLike } from "../infra/arguments.js";
import { Char, charAt } from "../infra/char.js";
import { Failure } from "../infra/failure.js";
import {
  hostAndPortOf,
  hostnameOf,
  passwordOf,
  pathOf,
  portOf,
  hashOf,
  searchOf,
  schemeEndOf,
  usernameOf,
  type SerializedURL,
} from "../parser/serialized-url.js";
import { removeTabsAndNewlines, trimControlsAndSpaces } from "../parser/strip.js";
import {
  repeated,
  spellAbsolutePath,
  spellRelativePath,
  type Reference,
  type ReferenceKind,
} from "./reference.js";

const STAND_IN = "http://h";

/** Only a host or a port can fail to parse, and `text` has neither. */
function onStandIn(text: string): SerializedURL {
  return apiURLParser(STAND_IN + text) as SerializedURL;
}

/**
 * A reference with no scheme or host. `start` is its href up to the end of the path, and `url` gives
 * the query and the fragment.
 */
function fromPath(
  kind: ReferenceKind,
  start: string,
  pathname: string,
  url: SerializedURL,
): Reference {
  return {
    kind,
    href: start + url.href.slice(url.pathEnd),
    protocol: "",
    username: "",
    password: "",
    host: "",
    hostname: "",
    port: "",
    pathname,
    search: searchOf(url),
    hash: hashOf(url),
  };
}

/** A reference with all of `url`, but for the scheme if it is scheme-relative. */
function fromURL(kind: ReferenceKind, url: SerializedURL): Reference {
  const protocol = url.href.slice(0, schemeEndOf(url) + 1);
  const start = url.href.slice(kind === "absolute" ? 0 : protocol.length, url.pathEnd);
  const reference = fromPath(kind, start, pathOf(url), url);
  if (kind === "absolute") reference.protocol = protocol;
  reference.username = usernameOf(url);
  reference.password = passwordOf(url);
  reference.host = hostAndPortOf(url);
  reference.hostname = hostnameOf(url);
  reference.port = portOf(url);
  return reference;
}

function readSchemeRelative(text: string): Reference | Failure {
  let url = apiURLParser(`https:${text}`);
  // Which port is the default depends on the page, so 443 must be kept as much as 80.
  if (!(url instanceof Failure) && portOf(url) === "") url = apiURLParser(`http:${text}`);
  return url instanceof Failure ? url : fromURL("scheme-relative", url);
}

function readPathAbsolute(text: string): Reference {
  const url = onStandIn(text);
  const path = pathOf(url);
  return fromPath("path-absolute", spellAbsolutePath(path), path, url);
}

/**
 * How many folders `text` climbs above its start. `atRoot` is its result where it can climb none,
 * so what it gains from a folder too deep to leave is the part of that folder that it does not climb.
 */
function countClimbs(text: string, atRoot: SerializedURL): number {
  const depth = text.match(/(?:\.|%2[Ee]){2}/g)?.length;
  if (!depth) return 0;
  const inFolder = onStandIn(`${repeated("/a", depth)}/${text}`);
  return depth - (inFolder.pathEnd - atRoot.pathEnd) / "/a".length;
}

function readPathRelative(text: string): Reference {
  const url = onStandIn(`/${text}`);
  const path = /^[^?#]/.test(text)
    ? spellRelativePath(repeated("../", countClimbs(text, url)) + pathOf(url).slice(1))
    : "";
  return fromPath("path-relative", path, path, url);
}

function isSlash(c: Char): boolean {
  return c === Char.Solidus || c === Char.ReverseSolidus;
}

export function readReference(input: string): Reference | Failure {
  const text = removeTabsAndNewlines(trimControlsAndSpaces(input));
  if (isSlash(charAt(text, 0)))
    return isSlash(charAt(text, 1)) ? readSchemeRelative(text) : readPathAbsolute(text);

  const url = apiURLParser(text);
  if (!(url instanceof Failure)) return fromURL("absolute", url);
  return url.reason === "missing-scheme-non-relative-URL" ? readPathRelative(text) : url;
}

/**
 * The components of a link, relative or not, as a browser on an http(s) page reads it.
 *
 *     parseReference("/a/../b?x=1").pathname; // "/b"
 *     parseReference("/\\evil.test").host; // "evil.test"
 *
 * Throws the `TypeError` of `URL` if the link has a host or a port that is not valid.
 */
export function parseReference(input: URLLike): Reference {
  const text = textOf(input, "reference");
  const reference = readReference(text);
  if (reference instanceof Failure) throw invalidURL("input", reference, text);
  return reference;
}
