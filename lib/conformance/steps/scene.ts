// What the tracers of the parser's states share.

import type { StateName, URLRecord } from "../../index.js";
import { defaultPort } from "../../parser/record.js";
import { traceEncoding, type EncodeSet } from "./encoding.js";
import {
  algorithm,
  nameOf,
  oddCharacters,
  type Algorithm,
  type SchemeKind,
  type Trace,
} from "./step.js";
import type { Visit } from "./visits.js";

export interface Scene extends Visit {
  trace: Trace;
  /** The state, as an algorithm. */
  here: Algorithm;
  base: URLRecord | null;
  /** The URL as it was before a setter. Null if there is no state override. */
  before: URLRecord | null;
  /** The URL as the parser left it, even if it then failed. */
  after: URLRecord;
  /** The path so far, as it is serialized. One state leaves it to the next. */
  path: { text: string };
}

export type Tracers = Partial<Record<StateName, (scene: Scene) => void>>;

/** https://url.spec.whatwg.org/#windows-drive-letter */
export const DRIVE_LETTER = /^[a-z][:|]$/i;

const DRIVE_START = algorithm("https://url.spec.whatwg.org/#start-with-a-windows-drive-letter", {
  writes: ["pathname"],
});
const SHORTEN = algorithm("https://url.spec.whatwg.org/#shorten-a-urls-path", {
  writes: ["pathname"],
});

export function kindOf(scheme: string): SchemeKind {
  return scheme === "file" ? "file" : defaultPort(scheme) !== null ? "special" : "non-special";
}

/** A character as a detail, where only delimiters are told apart. */
export function delimiter(character: string | undefined): string {
  if (character === undefined) return "at the end";
  return "/\\?#:".includes(character) ? `at "${character}"` : "at text";
}

/** What a URL has, as details. */
export function shapeOf(url: URLRecord): (string | false)[] {
  const { username, password, host, port, path, query, fragment } = url;
  const hasSegments = typeof path !== "string";
  return [
    username !== "" && "with a username",
    password !== "" && "with a password",
    host === null ? "with no host" : host === "" ? "with an empty host" : "with a host",
    port !== null && "with a port",
    !hasSegments
      ? "with an opaque path"
      : path.length === 0
        ? "with no path"
        : path.join("/") !== "" && "with a path",
    hasSegments &&
      path.length > 1 &&
      (path[0] === "" ? 'with a path that starts with "//"' : "with several segments"),
    hasSegments && DRIVE_LETTER.test(path[0] ?? "") && "with a drive letter",
    !hasSegments && path.endsWith("%20") && "with a space last in its path",
    query !== null && (query === "" ? "with an empty query" : "with a query"),
    fragment !== null && "with a fragment",
  ];
}

/** As a detail, which half of a drive letter a segment has, if it has only one. */
export function halfDrive(segment = ""): string | false {
  if (DRIVE_LETTER.test(segment) || !/^(?:[a-z].|.[:|])$/i.test(segment)) return false;
  return /^[a-z]/i.test(segment) ? "with a letter but no colon" : "with a colon but no letter";
}

/** Whether the rest of the input starts with a Windows drive letter. */
export function startsWithDrive({ trace, rest, base }: Scene): boolean {
  const endsThere = /^$|^[/\\?#]/.test(rest.slice(2));
  // The answer shows only if the base has something to pass on.
  const matters = base!.path.length > 1 || DRIVE_LETTER.test(base!.path[0]);
  const half = endsThere && matters && halfDrive(rest.slice(0, 2));
  if (half) trace.take(DRIVE_START, "input that is half of a drive letter", half);
  if (!DRIVE_LETTER.test(rest.slice(0, 2))) return false;
  if (matters)
    trace.take(DRIVE_START, "input that starts like a drive letter", delimiter(rest[2]), rest[1]);
  return endsThere;
}

/** The path is about to be shortened. */
export function traceShortening({ trace, path: { text } }: Scene): void {
  const path = text.split("/").slice(1);
  const isDrive = path.length === 1 && /^[a-z]:$/i.test(path[0]);
  if (isDrive) trace.take(SHORTEN, "shortening a path that is only a drive letter");
  else
    trace.take(
      SHORTEN,
      "shortening a path",
      `of ${Math.min(path.length, 2)}`,
      DRIVE_LETTER.test(path[0] ?? "") && "after a drive letter",
      DRIVE_LETTER.test(path.at(-1) ?? "") && "by a drive letter",
      path.length === 1 && halfDrive(path[0]),
    );
}

export function upTo(text: string, end: RegExp): string {
  const index = text.search(end);
  return index < 0 ? text : text.slice(0, index);
}

/** The state takes `text` as it comes, and encodes it. */
export function consume(
  { trace, here }: Scene,
  phrase: string,
  text: string,
  set: EncodeSet,
): void {
  const odd = oddCharacters(text);
  if (odd.length === 0) return;
  trace.take({ ...here, isFallback: true }, phrase, ...odd.map(nameOf));
  traceEncoding(trace, text, set);
}
