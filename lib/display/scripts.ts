// UTS #39's general security profile, with the scripts of each code point in it.
// `scripts/unicode/security.mjs` packs them.

import { reader } from "../idna/packing.js";
import { runIndex } from "../infra/run-index.js";
import { RUN_GAPS, RUN_LENGTHS, RUN_SCRIPTS, Scripts } from "./tables.generated.js";

/** The code point after each run, and the run's scripts. Between the profile's runs there are none. */
const ends: number[] = [];
const sets: Scripts[] = [];

/** A gap is packed as its length × 2, plus 1 if the run after it has the next of `RUN_SCRIPTS`. */
function unpack(): void {
  const nextGap = reader(RUN_GAPS);
  const nextLength = reader(RUN_LENGTHS);
  const nextScripts = reader(RUN_SCRIPTS);
  for (let length, end = 0, scripts = Scripts.None; (length = nextLength());) {
    const gap = nextGap();
    if (gap & 1) scripts = nextScripts();
    ends.push((end += gap >> 1), (end += length));
    sets.push(Scripts.None, scripts);
  }
  sets.push(Scripts.None);
}

/**
 * https://www.unicode.org/reports/tr39/#def-augmented-script-set, for a code point that is valid in
 * IDNA. One outside the profile has none.
 */
export function scriptsOf(c: number): Scripts {
  if (ends.length === 0) unpack();
  return sets[runIndex(ends, c)];
}

/** https://www.unicode.org/reports/tr39/#def-resolved-script-set */
export function resolvedScriptSet(text: readonly number[]): Scripts {
  return text.reduce((scripts, c) => scripts & scriptsOf(c), Scripts.All);
}

/** Whether Latin text can have `c`. The ASCII digits and the hyphen go with every script. */
export function goesWithLatin(c: number): boolean {
  return (scriptsOf(c) & Scripts.Latn) !== 0;
}

/** https://www.unicode.org/reports/tr39/#highly_restrictive, for text within the profile. */
export function isHighlyRestrictive(text: readonly number[]): boolean {
  const besideLatin = resolvedScriptSet(text.filter((c) => !goesWithLatin(c)));
  return (
    (resolvedScriptSet(text) | (besideLatin & (Scripts.Jpan | Scripts.Hanb | Scripts.Kore))) !== 0
  );
}
