// What the parser makes, and how each component is read from it.

import { Char, charAt } from "../infra/char.js";
import { indexBefore } from "../infra/strings.js";
import type { ParsedURL } from "./record.js";

/**
 * A URL as its serialization, with the places of the components in it.
 *
 *     https://user:pass@example.com:8080/a/b?query#fragment
 *                       │          │    │   └ pathEnd
 *                       │          │    └ pathStart
 *                       │          └ hostEnd
 *                       └ hostStart
 *
 * Without a host, `hostStart` and `hostEnd` are just after the scheme's ":". The other delimiters
 * are quick to find, as each is the first of its kind, and storing them would cost every URL memory.
 */
export interface SerializedURL {
  href: string;
  hostStart: number;
  hostEnd: number;
  pathStart: number;
  pathEnd: number;
}

/** The index of the ":" after the scheme. */
export function schemeEndOf(url: SerializedURL): number {
  return url.href.indexOf(":");
}

/** The index of the "#" before the fragment, or else the href's length. */
export function queryEndOf({ href, pathEnd }: SerializedURL): number {
  return pathEnd === href.length ? pathEnd : indexBefore(href, "#", pathEnd, href.length);
}

export function hasHost(url: SerializedURL): boolean {
  return url.href.charCodeAt(url.hostStart - 1) !== Char.Colon;
}

/** https://url.spec.whatwg.org/#url-opaque-path */
export function hasOpaquePath(url: SerializedURL): boolean {
  return !hasHost(url) && charAt(url.href, url.pathStart) !== Char.Solidus;
}

export function schemeOf(url: SerializedURL): string {
  return url.href.slice(0, schemeEndOf(url));
}

/** The username, and ":" and the password if there is one. */
function credentialsOf(url: SerializedURL): string {
  const end = url.hostStart - 1;
  const hasAny = url.href.charCodeAt(end) === Char.CommercialAt;
  return hasAny ? url.href.slice(schemeEndOf(url) + "://".length, end) : "";
}

export function usernameOf(url: SerializedURL): string {
  const text = credentialsOf(url);
  return text && text.slice(0, indexBefore(text, ":", 0, text.length));
}

export function passwordOf(url: SerializedURL): string {
  const text = credentialsOf(url);
  return text && text.slice(indexBefore(text, ":", 0, text.length) + 1);
}

/** The serialized host, or "" if there is none. */
export function hostnameOf(url: SerializedURL): string {
  return url.href.slice(url.hostStart, url.hostEnd);
}

/** The serialized host, and ":" and the port if there is one. */
export function hostAndPortOf(url: SerializedURL): string {
  return hasHost(url) ? url.href.slice(url.hostStart, url.pathStart) : "";
}

/** The port's digits, or "" if there is none. */
export function portOf(url: SerializedURL): string {
  const hasPort = url.hostEnd < url.pathStart && hasHost(url);
  return hasPort ? url.href.slice(url.hostEnd + 1, url.pathStart) : "";
}

export function pathOf(url: SerializedURL): string {
  return url.href.slice(url.pathStart, url.pathEnd);
}

export function queryOf(url: SerializedURL): string | null {
  const end = queryEndOf(url);
  return end > url.pathEnd ? url.href.slice(url.pathEnd + 1, end) : null;
}

/** "?" and the query, or "" if that is absent or empty. */
export function searchOf(url: SerializedURL): string {
  const end = queryEndOf(url);
  return end > url.pathEnd + 1 ? url.href.slice(url.pathEnd, end) : "";
}

/** "#" and the fragment, or "" if that is absent or empty. */
export function hashOf(url: SerializedURL): string {
  const start = queryEndOf(url);
  return start < url.href.length - 1 ? url.href.slice(start) : "";
}

/** All the components. `serialize` is the inverse. */
export function recordOf(url: SerializedURL): ParsedURL {
  const port = portOf(url);
  const queryEnd = queryEndOf(url);
  return {
    scheme: schemeOf(url),
    username: usernameOf(url),
    password: passwordOf(url),
    host: hasHost(url) ? hostnameOf(url) : null,
    port: port === "" ? null : +port,
    path: pathOf(url),
    hasOpaquePath: hasOpaquePath(url),
    query: queryOf(url),
    fragment: queryEnd < url.href.length ? url.href.slice(queryEnd + 1) : null,
  };
}
