// What the states of the basic URL parser share.

import { Char, charAt } from "../infra/char.js";
import type { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import type { PercentEncodeSet } from "../percent-encoding/encode-sets.js";
import type { HrefWriter } from "./href-writer.js";
import type { ParsedURL } from "./record.js";
import type { SerializedURL } from "./serialized-url.js";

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

/** Percent-encodes the query of a URL with this scheme, for one legacy encoding. */
export type QueryEncoder = (
  input: string,
  set: PercentEncodeSet,
  url: { scheme: string },
) => string;

/** The standard's variables. The machine is also its own result, which saves an allocation. */
export interface Machine extends HrefWriter, SerializedURL {
  readonly base: SerializedURL | null;
  /** The record to change, if one is given. Otherwise the states write a new href. */
  readonly url: ParsedURL | null;
  /** The state override. */
  readonly override: State;
  readonly encoder: QueryEncoder | undefined;
  pointer: number;
  /** The URL's scheme so far. */
  scheme: string;
  isSpecial: boolean;
  /** The segments that the URL has before the path state adds those of the input. */
  path: string;
}

/** The standard's c. */
export function current(m: Machine): Char {
  return charAt(m.input, m.pointer);
}

export function isAtTwoSolidi(m: Machine): boolean {
  return current(m) === Char.Solidus && charAt(m.input, m.pointer + 1) === Char.Solidus;
}

export function endsPath(c: Char): boolean {
  return c === Char.EOF || c === Char.QuestionMark || c === Char.NumberSign;
}

export function endsAuthority(m: Machine, c: Char): boolean {
  return c === Char.Solidus || endsPath(c) || (c === Char.ReverseSolidus && m.isSpecial);
}

/** Consumes "/", or "\" in a special URL. Returns whether one was there. */
export function consumeSlash(m: Machine): boolean {
  const c = current(m);
  if (c === Char.ReverseSolidus && m.isSpecial) observer?.error("invalid-reverse-solidus", 0);
  else if (c !== Char.Solidus) return false;
  m.pointer++;
  return true;
}
