// What the states of the basic URL parser share.

import { Char, charAt } from "../infra/char.js";
import type { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { runUntil, skip } from "../infra/run.js";
import type { PercentEncodeSet } from "../percent-encoding/encode-sets.js";
import { isSpecialScheme, type ParsedURL } from "./record.js";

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

/** The standard's variables. */
export interface Machine {
  /** It has no tab and no newline. */
  readonly input: string;
  readonly url: ParsedURL;
  /** The state override. */
  readonly override: StateSteps | null;
  readonly base: ParsedURL | null;
  readonly encoder: QueryEncoder | undefined;
  pointer: number; // https://url.spec.whatwg.org/#pointer
  /** https://url.spec.whatwg.org/#is-special, which `setScheme` keeps up to date. */
  isSpecial: boolean;
}

export function newMachine(
  input: string,
  url: ParsedURL,
  override: StateSteps | null,
  base: ParsedURL | null,
  encoder: QueryEncoder | undefined,
): Machine {
  const isSpecial = isSpecialScheme(url.scheme);
  return { input, url, override, base, encoder, pointer: 0, isSpecial };
}

export function setScheme(m: Machine, scheme: string): void {
  m.url.scheme = scheme;
  m.isSpecial = isSpecialScheme(scheme);
}

/** https://url.spec.whatwg.org/#c */
export function current(m: Machine): Char {
  return charAt(m.input, m.pointer);
}

/** Moves the pointer to `end`, and returns what it passed. That is the standard's buffer. */
export function consumeUpTo(m: Machine, end: number): string {
  const buffer = m.input.slice(m.pointer, end);
  m.pointer = end;
  return buffer;
}

/** Consumes c if it is "/", or "\" in a special URL. Returns whether it was. */
export function consumeSlash(m: Machine): boolean {
  const c = current(m);
  if (c === Char.ReverseSolidus && m.isSpecial) observer?.error("invalid-reverse-solidus", 0);
  else if (c !== Char.Solidus) return false;
  m.pointer++;
  return true;
}

/** Whether c is "/" and https://url.spec.whatwg.org/#remaining starts with another. */
export function isAtTwoSolidi(m: Machine): boolean {
  return current(m) === Char.Solidus && charAt(m.input, m.pointer + 1) === Char.Solidus;
}

export function endsPath(c: Char): boolean {
  return c === Char.EOF || c === Char.QuestionMark || c === Char.NumberSign;
}

export function endsAuthority(m: Machine, c: Char): boolean {
  return c === Char.Solidus || endsPath(c) || (c === Char.ReverseSolidus && m.isSpecial);
}

const AUTHORITY = /*#__PURE__*/ runUntil("/?#");
const SPECIAL_AUTHORITY = /*#__PURE__*/ runUntil("/?#\\");

/** The index of the next code unit that ends the authority, or else the input's length. */
export function authorityEnd(m: Machine): number {
  return skip(m.input, m.pointer, m.isSpecial ? SPECIAL_AUTHORITY : AUTHORITY);
}
