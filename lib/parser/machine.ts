// What the states of the basic URL parser share.

import { Char } from "../infra/char.js";
import type { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { runUntil, skip } from "../infra/run.js";
import { indexBefore } from "../infra/strings.js";
import { IS_HERMES } from "../infra/tuning.js";
import type { PercentEncodeSet } from "../percent-encoding/encode-sets.js";
import type { HrefWriter } from "./href-writer.js";
import type { ParsedURL } from "./record.js";
import type { SerializedURL } from "./serialized-url.js";

/** How an observer is told of each state. */
export const enum State {
  /** Not a state: the parser has finished. */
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
 * What a state returns. Where the standard sets the state, a state here calls the next one. And where
 * the standard advances the pointer after every run and has states undo that, a state here moves the
 * pointer past exactly what it consumed.
 */
export type Outcome = Failure | void;

export type StateSteps = (m: Machine) => Outcome;

/** Percent-encodes the query of a URL with this scheme, for one legacy encoding. */
export type QueryEncoder = (
  input: string,
  set: PercentEncodeSet,
  url: { scheme: string },
) => string;

/** The standard's variables. The machine is also its own result, which saves an allocation. */
export interface Machine extends HrefWriter, SerializedURL {
  /** The input's length. V8 is slow to get that from strings of many kinds. */
  readonly length: number;
  readonly base: SerializedURL | null;
  /** The record to change, if one is given. Otherwise the states write a new href. */
  readonly url: ParsedURL | null;
  /** The state override. */
  readonly override: StateSteps | null;
  readonly encoder: QueryEncoder | undefined;
  pointer: number;
  /** The URL's scheme so far. */
  scheme: string;
  isSpecial: boolean;
  /** The segments that the URL has before the path state adds those of the input. */
  path: string;
  /** Whether a state has met text that is not plain, and that may hold a tab or a newline. */
  mayHaveTab: boolean;
}

const AUTHORITY = /*#__PURE__*/ runUntil("/?#");
const SPECIAL_AUTHORITY = /*#__PURE__*/ runUntil("/?#\\");

// These two are `charAt` written out. The states call them so often that each further call would show.

export function at(m: Machine, index: number): Char {
  if (index >= m.length) return Char.EOF;
  return IS_HERMES ? m.input.charCodeAt(index) : "".charCodeAt.call(m.input, index);
}

/** The standard's c. */
export function current({ input, length, pointer }: Machine): Char {
  if (pointer >= length) return Char.EOF;
  return IS_HERMES ? input.charCodeAt(pointer) : "".charCodeAt.call(input, pointer);
}

export function isAtTwoSolidi(m: Machine): boolean {
  return current(m) === Char.Solidus && at(m, m.pointer + 1) === Char.Solidus;
}

export function endsPath(c: Char): boolean {
  return c === Char.EOF || c === Char.QuestionMark || c === Char.NumberSign;
}

export function endsAuthority(m: Machine, c: Char): boolean {
  return c === Char.Solidus || endsPath(c) || (c === Char.ReverseSolidus && m.isSpecial);
}

/** The index of the next code unit that ends the authority, or else the input's length. */
export function authorityEnd(m: Machine, start: number): number {
  return skip(m.input, start, m.isSpecial ? SPECIAL_AUTHORITY : AUTHORITY);
}

/** The index of the next "?" or "#", or else the input's length. */
export function pathEnd(m: Machine, start: number): number {
  if (endsPath(at(m, start))) return start;
  return indexBefore(m.input, "?", start, indexBefore(m.input, "#", start, m.length));
}

/** Consumes c if it is "/", or "\" in a special URL. Returns whether it was. */
export function consumeSlash(m: Machine, c: Char): boolean {
  if (c === Char.ReverseSolidus && m.isSpecial) observer?.error("invalid-reverse-solidus", 0);
  else if (c !== Char.Solidus) return false;
  m.pointer++;
  return true;
}
