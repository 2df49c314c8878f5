// The standard's "set url's host to…" and its kin. The states meet the components in the order in
// which they are serialized, so each goes straight into the href, or else into the given record.
//
// A component is the input from the pointer to `end`, or else the text that is given in its place.
// The pointer moves past it.

import { Char } from "../infra/char.js";
import { replace, restart } from "./href-writer.js";
import { current, type Machine } from "./machine.js";
import { hasHost, pathOf, queryEndOf, recordOf, type SerializedURL } from "./serialized-url.js";
import { guardBefore, serializeCredentials } from "./serializer.js";

export function setScheme(m: Machine, scheme: string, isSpecial: boolean): void {
  m.scheme = scheme;
  m.isSpecial = isSpecial;
  if (m.url) m.url.scheme = scheme;
}

/** For when the input before the authority is anything but the scheme and "://". */
export function rewriteUpToAuthority(m: Machine): void {
  restart(m, m.pointer, `${m.scheme}://`);
}

/** `end` is the index of the "@". */
export function appendCredentials(
  m: Machine,
  end: number,
  username: string,
  password: string,
): void {
  if (m.url) {
    m.url.username += username;
    m.url.password += password;
  } else {
    replace(m, m.pointer, end + 1, serializeCredentials(username, password));
  }
}

export function setHost(m: Machine, end: number, host?: string): void {
  if (m.url) {
    m.url.host = host ?? m.input.slice(m.pointer, end);
  } else {
    m.hostStart = m.pointer + m.shift;
    if (host !== undefined) replace(m, m.pointer, end, host);
    m.hostEnd = m.pathStart = m.pathEnd = end + m.shift;
  }
  m.pointer = end;
}

/** The pointer is just after the ":". */
export function setPort(m: Machine, end: number, port: number | null): void {
  if (m.url) {
    m.url.port = port;
  } else {
    if (port === null) replace(m, m.pointer - 1, end, "");
    else if (current(m) === Char.Digit0) replace(m, m.pointer, end, String(port));
    m.pathStart = m.pathEnd = end + m.shift;
  }
  m.pointer = end;
}

/** The path starts where the authority or the scheme ended, which may be before the pointer. */
export function setPath(m: Machine, end: number, path?: string): void {
  const start = m.pathStart - m.shift;
  if (m.url) {
    m.url.path = path ?? m.input.slice(start, end);
  } else {
    if (path !== undefined) {
      // As written, a path that needs the guard would have been taken for an authority.
      const guard = m.hostStart === m.scheme.length + 1 ? guardBefore(path) : "";
      replace(m, start, end, guard + path);
      m.pathStart += guard.length;
    }
    m.pathEnd = end + m.shift;
  }
  m.pointer = end;
}

export function appendTo(
  m: Machine,
  component: "query" | "fragment",
  end: number,
  text?: string,
): void {
  if (m.url) m.url[component] = (m.url[component] || "") + (text ?? m.input.slice(m.pointer, end));
  else if (text !== undefined) replace(m, m.pointer, end, text);
  m.pointer = end;
}

/** Takes the credentials, host and port of a base that has the same scheme. */
export function inheritAuthority(m: Machine, base: SerializedURL): void {
  if (m.url) {
    const record = recordOf(base);
    m.url.username = record.username;
    m.url.password = record.password;
    m.url.host = record.host;
    m.url.port = record.port;
  }
  m.hostStart = base.hostStart;
  m.hostEnd = base.hostEnd;
  m.pathStart = hasHost(base) ? base.pathStart : base.hostEnd;
  restart(m, m.pointer, base.href.slice(0, m.pathStart));
}

/** Takes the path, for the path state to add to, and leaves the URL with no query. */
export function inheritPath(m: Machine, base: SerializedURL): void {
  m.path = pathOf(base);
  if (m.url) m.url.query = null;
}

/** Takes the path as it is, and the query unless the input has one. */
export function inheritPathAndQuery(m: Machine, base: SerializedURL): void {
  if (m.url) {
    const record = recordOf(base);
    m.url.path = record.path;
    m.url.hasOpaquePath = record.hasOpaquePath;
    m.url.query = record.query;
  }
  m.pathStart = base.pathStart;
  m.pathEnd = base.pathEnd;
  const end = current(m) === Char.QuestionMark ? base.pathEnd : queryEndOf(base);
  restart(m, m.pointer, base.href.slice(0, end));
}
