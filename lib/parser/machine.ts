// What the states of the basic URL parser share.

import { Char, charAt } from "../infra/char.js";
import type { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import type { PercentEncodeSet } from "../percent-encoding/encode-sets.js";
import type { ParsedURL } from "./record.js";

export const enum State {
  /** Not a state: the parser has finished, or no state override is given. */
  None,
  SchemeStart,
  Scheme,
  NoScheme,
  SpecialRelativeOrAuthority,
  PathOrAuthority,
  Relative,
  RelativeSlash,
  SpecialAuthoritySlashes,
  SpecialAuthorityIgnoreSlashes,
  Authority,
  Host,
  Hostname,
  Port,
  File,
  FileSlash,
  FileHost,
  PathStart,
  Path,
  OpaquePath,
  Query,
  Fragment,
}

/**
 * What a state returns. The standard advances the pointer after every run and has states decrease
 * it to undo that. Here a state moves the pointer past exactly what it consumed.
 */
export type Next = State | Failure;

/** Percent-encodes the query of `url` for one legacy encoding. */
export type QueryEncoder = (input: string, set: PercentEncodeSet, url: ParsedURL) => string;

export interface Machine {
  readonly input: string;
  readonly base: ParsedURL | null;
  readonly url: ParsedURL;
  /** The state override. */
  readonly override: State;
  readonly encoder: QueryEncoder | undefined;
  /** The index of the first "#", or the input's length. */
  readonly queryEnd: number;
  /** The index of the first "?" or "#", or the input's length. No state before the query passes it. */
  readonly pathEnd: number;
  /** Where the authority ends, once that is known; otherwise -1. */
  authorityEnd: number;
  pointer: number;
  isSpecial: boolean;
}

/** The standard's c. */
export function current(m: Machine): Char {
  return charAt(m.input, m.pointer);
}

export function isAtTwoSolidi(m: Machine): boolean {
  return current(m) === Char.Solidus && charAt(m.input, m.pointer + 1) === Char.Solidus;
}

/** Consumes "/", or "\" in a special URL. Returns whether one was there. */
export function consumeSlash(m: Machine): boolean {
  const c = current(m);
  if (c === Char.ReverseSolidus && m.isSpecial) observer?.error("invalid-reverse-solidus", 0);
  else if (c !== Char.Solidus) return false;
  m.pointer++;
  return true;
}

/** With the pointer at "?", "#" or the end, goes on to what that begins. */
export function toQueryOrFragment(m: Machine): State {
  const c = current(m);
  if (c === Char.EOF) return State.None;
  m.pointer++;
  if (c === Char.QuestionMark) {
    m.url.query = "";
    return State.Query;
  }
  m.url.fragment = "";
  return State.Fragment;
}
