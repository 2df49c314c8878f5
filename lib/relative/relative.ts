import { invalidURL, apiURLParser, parseOrThrow } from "../classes/api-url-parser.js";
import { textOf, type URLLike } from "../infra/arguments.js";
import { Failure } from "../infra/failure.js";
import { startsWithDriveSegment } from "../parser/path.js";
import {
  hasHost,
  hasOpaquePath,
  pathOf,
  queryEndOf,
  queryOf,
  schemeOf,
  type SerializedURL,
} from "../parser/serialized-url.js";
import { repeated, spellAbsolutePath, spellRelativePath } from "./reference.js";

/** The scheme, credentials, host and port. Without a host, "/." may stand between that and the path. */
function rootOf(url: SerializedURL): string {
  return url.href.slice(0, hasHost(url) ? url.pathStart : url.hostStart);
}

/** For two paths that start with "/", the length up to and with the last "/" that they share. */
function sharedLength(path: string, other: string): number {
  const length = Math.min(path.length, other.length);
  let same = 0;
  while (same < length && path.charCodeAt(same) === other.charCodeAt(same)) same++;
  return path.lastIndexOf("/", same - 1) + 1;
}

/** The path of a reference that leads from `basePath` to `path`, or null if none does. */
function relativePath(path: string, basePath: string, isFile: boolean): string | null {
  if (path === "") return null;
  const shared = sharedLength(path, basePath);
  // Neither ".." nor "/" leaves a drive. Only naming another one does.
  if (isFile && shared === "/".length && startsWithDriveSegment(basePath))
    return startsWithDriveSegment(path) ? path : null;

  const climbs = basePath.slice(shared).split("/").length - 1;
  const fromBase = spellRelativePath(repeated("../", climbs) + path.slice(shared));
  const fromRoot = spellAbsolutePath(path);
  return climbs > 1 && fromRoot.length < fromBase.length ? fromRoot : fromBase;
}

/** For two URLs of one root. Null if no relative reference leads from `base` to `url`. */
function withinRoot(url: SerializedURL, base: SerializedURL): string | null {
  const path = pathOf(url);
  const basePath = pathOf(base);
  const query = queryOf(url);
  const isSameDocument = path === basePath && query === queryOf(base);
  const fragment = url.href.slice(queryEndOf(url));
  if (isSameDocument && fragment !== "") return fragment;
  // Against an opaque path, nothing but a fragment resolves.
  if (hasOpaquePath(url) || hasOpaquePath(base)) return null;
  if (isSameDocument) return "";

  const start =
    path === basePath && query !== null
      ? ""
      : relativePath(path, basePath || "/", schemeOf(url) === "file");
  return start === null ? null : start + url.href.slice(url.pathEnd);
}

/**
 * A short reference that leads from one absolute URL to another.
 *
 *     relative("https://h.test/img/x.png", "https://h.test/docs/intro"); // "../img/x.png"
 *     relative("https://h.test/list?page=2", "https://h.test/list"); // "?page=2"
 *
 * It is the whole href if the scheme, credentials, host or port differ, or if nothing shorter leads
 * there. It is "" for the base itself.
 */
export function relative(url: URLLike, base: URLLike): string {
  const urlText = textOf(url, "URL");
  const baseText = textOf(base, "base");
  const from = apiURLParser(baseText);
  if (from instanceof Failure) throw invalidURL("base", from, urlText, baseText);
  const to = parseOrThrow(urlText);
  return (rootOf(to) === rootOf(from) ? withinRoot(to, from) : null) ?? to.href;
}
