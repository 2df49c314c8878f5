// Finds where a run of certain characters ends. For each character, a regular expression takes about a
// third of a loop's time on V8, and a fifth on Hermes.

import { anyOf } from "./char-class.js";
import { fromCodePoint } from "./strings.js";

/**
 * ES5 has no sticky flag. It is tried out, since a polyfill may claim it and leave `test` without it.
 * It must also count code units: on Qt it makes a pattern take a surrogate pair for one character.
 */
function hasStickyFlag(): boolean {
  try {
    const pattern = new RegExp("[^a][^a]", "y");
    pattern.lastIndex = 1;
    return pattern.test(`a${fromCodePoint(0x1f4a9)}`) && pattern.lastIndex === 3;
  } catch {
    return false;
  }
}

export const STICKY = /*#__PURE__*/ hasStickyFlag();

/** A pattern for `skip`. With the sticky flag it matches the run, and without it what ends one. */
export type Run = RegExp;

/** `whole` matches the run. `end` finds its end, or else some place before that. */
export function runMatching(whole: string, end: string): Run {
  return STICKY ? new RegExp(whole, "y") : new RegExp(`${end}|$`);
}

/** A run of the members of a character class, such as "a-z". */
export function runOf(members: string): Run {
  return runMatching(`[${members}]*`, `[^${members}]`);
}

/** A run of anything but these ASCII characters. */
export function runUntil(characters: string): Run {
  const members = anyOf(characters);
  return runMatching(`[^${members}]*`, `[${members}]`);
}

/** The index at which the run that starts at `start` ends. */
export function skip(input: string, start: number, run: Run): number {
  // On MuJS `lastIndex` counts bytes, and a repetition takes a stack frame for each character.
  if (!STICKY) return start + input.slice(start).search(run);
  run.lastIndex = start;
  return run.test(input) ? run.lastIndex : start;
}
