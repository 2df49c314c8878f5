// The standard's "set url's host to…" and its kin. The states meet the components in the order in
// which they are serialized, so each goes straight into the href, or else into the given record.
//
// A component is the input from the pointer to `end`, or else the text that is given in its place.
// The pointer moves past it.

import { Char, charAt } from "../infra/char.js";
import { append, copy, restart, write, written } from "./href-writer.js";
import { current, State, type Machine } from "./machine.js";
import { isSpecialScheme } from "./record.js";
import {
  hasHost,
  pathOf,
  queryEndOf,
  recordOf,
  schemeOf,
  type SerializedURL,
} from "./serialized-url.js";
import { guardBefore, serializeCredentials } from "./serializer.js";

/** `isAsWritten` says that the input starts with exactly this scheme and ":". */
export function setScheme(m: Machine, scheme: string, isAsWritten: boolean): void {
  m.scheme = scheme;
  m.isSpecial = isSpecialScheme(scheme);
  if (m.url) m.url.scheme = scheme;
  else if (isAsWritten) copy(m, 0, scheme.length + 1);
  else restart(m, `${scheme}:`);
  m.hostStart = m.hostEnd = scheme.length + 1;
}

/** Writes the "//" that comes before credentials or a host. */
export function startAuthority(m: Machine): void {
  if (m.url) return;
  const { input, to } = m;
  const isAsWritten =
    m.pointer === to + 2 &&
    charAt(input, to) === Char.Solidus &&
    charAt(input, to + 1) === Char.Solidus;
  if (isAsWritten) copy(m, to, to + 2);
  else append(m, "//");
}

/** `end` is just after the "@". */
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
    write(m, m.pointer, end, serializeCredentials(username, password));
  }
  m.pointer = end;
}

export function setHost(m: Machine, end: number, host?: string): void {
  if (m.url) {
    m.url.host = host ?? m.input.slice(m.pointer, end);
  } else {
    m.hostStart = written(m);
    write(m, m.pointer, end, host);
    m.hostEnd = m.pathStart = m.pathEnd = written(m);
  }
  m.pointer = end;
}

export function setPort(m: Machine, end: number, port: number | null): void {
  if (m.url) {
    m.url.port = port;
  } else if (port !== null) {
    write(m, m.pointer - 1, end, current(m) === Char.Digit0 ? `:${port}` : undefined);
    m.pathStart = m.pathEnd = written(m);
  }
  m.pointer = end;
}

/** The path as a whole. Since it includes a slash that is already consumed, it has a `start`. */
export function setPath(m: Machine, start: number, end: number, path?: string): void {
  if (m.url) {
    m.url.path = path ?? m.input.slice(start, end);
  } else {
    // As written, a path that needs the guard would have been taken for an authority.
    if (path && m.hostStart === m.scheme.length + 1 && charAt(path, 0) === Char.Solidus)
      append(m, guardBefore(path));
    m.pathStart = written(m);
    write(m, start, end, path);
    m.pathEnd = written(m);
  }
  m.pointer = end;
}

/** With the pointer at "?", "#" or the end, goes on to what that begins. */
export function toQueryOrFragment(m: Machine): State {
  const c = current(m);
  if (c === Char.EOF) return State.None;
  const isQuery = c === Char.QuestionMark;
  if (m.url) m.url[isQuery ? "query" : "fragment"] = "";
  else copy(m, m.pointer, m.pointer + 1);
  m.pointer++;
  return isQuery ? State.Query : State.Fragment;
}

export function appendTo(
  m: Machine,
  component: "query" | "fragment",
  end: number,
  text?: string,
): void {
  if (m.url) m.url[component] = (m.url[component] || "") + (text ?? m.input.slice(m.pointer, end));
  else write(m, m.pointer, end, text);
  m.pointer = end;
}

export function inheritScheme(m: Machine, base: SerializedURL): void {
  setScheme(m, schemeOf(base), false);
}

/** Takes the credentials, host and port of a base that has the same scheme. */
export function inheritAuthority(m: Machine, base: SerializedURL): void {
  if (m.url) {
    const { username, password, host, port } = recordOf(base);
    m.url.username = username;
    m.url.password = password;
    m.url.host = host;
    m.url.port = port;
  }
  restart(m, base.href.slice(0, hasHost(base) ? base.pathStart : base.hostEnd));
  m.hostStart = base.hostStart;
  m.hostEnd = base.hostEnd;
}

/** Takes the path, for the path state to add to, and leaves the URL with no query. */
export function inheritPath(m: Machine, base: SerializedURL): void {
  m.path = pathOf(base);
  if (m.url) m.url.query = null;
}

/** Takes the path as it is, and the query unless the input has one. */
export function inheritPathAndQuery(m: Machine, base: SerializedURL): void {
  if (m.url) {
    const { hasOpaquePath, query } = recordOf(base);
    m.url.path = pathOf(base);
    m.url.hasOpaquePath = hasOpaquePath;
    m.url.query = query;
  }
  restart(
    m,
    base.href.slice(0, current(m) === Char.QuestionMark ? base.pathEnd : queryEndOf(base)),
  );
  m.pathStart = base.pathStart;
  m.pathEnd = base.pathEnd;
}
