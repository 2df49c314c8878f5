// The one place that writes the inside of a character class for a pattern that is built at run time.

import { Char } from "./char.js";

/**
 * These are escaped and never end a range. goja reads "-[" as a subtraction and "\-" as no end of a
 * range, and MuJS takes "\x5d" for a bare "]".
 */
const SYNTAX = "[\\]^-";

/** A class of these ASCII characters. */
export function anyOf(members: string): string {
  return members.replace(/[\[\\\]^-]/g, "\\$&"); // eslint-disable-line no-useless-escape
}

/**
 * A class of the printable ASCII characters, from space to "~", that are not in `excluded`. Negate it
 * to match all that is not ASCII: engines disagree on where a range up to the last character ends.
 */
export function printableExcept(excluded: string): string {
  const breaks = `${excluded}${SYNTAX}\x7f`;
  let members = "";
  for (let first: number = Char.Space, c = first; c <= Char.Delete; c++) {
    const character = String.fromCharCode(c);
    if (breaks.indexOf(character) < 0) continue;
    if (first < c) members += String.fromCharCode(first, Char.Hyphen, c - 1);
    if (c < Char.Delete && excluded.indexOf(character) < 0) members += anyOf(character);
    first = c + 1;
  }
  return members;
}
