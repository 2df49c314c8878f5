// Unicode's ID_Start and ID_Continue, as runs of code points. `scripts/unicode/identifiers.mjs`
// packs them. The lite build swaps in `identifiers.lite.ts`.

import { reader } from "../../idna/packing.js";
import { runIndex } from "../../infra/run-index.js";
import { IDENTIFIER_RUNS } from "./identifiers.generated.js";

/** Whatever can start an identifier can also continue one. */
const enum Kind {
  Neither,
  Continue,
  Start,
  Count,
}

const CODE_POINTS = 0x110000;

/** The code point after each run. */
const ends: number[] = [];
const kinds: Kind[] = [];

/** A run is packed as (length - 1) × 2, plus 1 if it skips a kind on from that of the run before. */
function unpack(): void {
  const next = reader(IDENTIFIER_RUNS);
  for (let end = 0, kind = Kind.Start; end < CODE_POINTS;) {
    const run = next();
    end += (run >> 1) + 1;
    kind = (kind + 1 + (run & 1)) % Kind.Count;
    ends.push(end);
    kinds.push(kind);
  }
}

/** Whether `c` has the property ID_Start or, if it is not the first, ID_Continue. */
export function isUnicodeIdentifier(c: number, first: boolean): boolean | undefined {
  if (ends.length === 0) unpack();
  return kinds[runIndex(ends, c)] >= (first ? Kind.Start : Kind.Continue);
}
