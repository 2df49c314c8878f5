// Finds where a run of certain characters ends. A regular expression does that in a third of a
// loop's time on V8, and in a fifth of it on Hermes.

/** ES5 has no sticky flag. */
function hasStickyFlag(): boolean {
  return /x/.sticky === false;
}

const STICKY = /*#__PURE__*/ hasStickyFlag();

/** A pattern for `skip`. With the sticky flag it matches the run, and without it what ends one. */
export type Run = RegExp & { readonly isRun?: true };

/**
 * A run of the members of a character class, such as "a-z" or "^/?#". `wider` is a pattern that never
 * fails and accepts more. Only an engine with the sticky flag uses it.
 */
export function runOf(members: string, wider = `[${members}]*`): Run {
  if (STICKY) return new RegExp(wider, "y");
  return new RegExp(`[${members.charAt(0) === "^" ? members.slice(1) : `^${members}`}]|$`);
}

/** The index at which the run that starts at `start` ends. */
export function skip(input: string, start: number, run: Run): number {
  // On MuJS `lastIndex` counts bytes, and a repetition takes a stack frame for each character.
  if (!STICKY) return start + input.slice(start).search(run);
  run.lastIndex = start;
  run.test(input);
  return run.lastIndex;
}
