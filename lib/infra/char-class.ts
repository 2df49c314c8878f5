// The one place that writes the inside of a character class for a pattern that is built at run time.

import { Char } from "./char.js";

/** A class of these ASCII characters. Not by their codes: MuJS takes "\x5d" for a bare "]". */
export function anyOf(members: string): string {
  return members.replace(/[\[\\\]^-]/g, "\\$&");
}

/**
 * A class of the printable ASCII characters, from space to "~", that are not in `excluded`. Negate it
 * to match all that is not ASCII: engines disagree on where a range up to the last character ends.
 */
export function printableExcept(excluded: string): string {
  let members = "";
  for (let first: number = Char.Space, c = first; c <= Char.Delete; c++) {
    if (c < Char.Delete && excluded.indexOf(String.fromCharCode(c)) < 0) continue;
    members += range(first, c - 1);
    first = c + 1;
  }
  return members;
}

function range(first: number, last: number): string {
  if (first > last) return "";
  // goja does not take an escaped "-" for the end of a range.
  if (first === Char.Hyphen) return `\\-${range(first + 1, last)}`;
  if (last === Char.Hyphen) return `\\-${range(first, last - 1)}`;
  return `${anyOf(String.fromCharCode(first))}-${anyOf(String.fromCharCode(last))}`;
}
