// Reads the packed columns of `tables.generated.ts`. `scripts/unicode/packing.mjs` writes them.

import { Char } from "../infra/char.js";

/**
 * A number is any count of leading digits in base 27, then one final digit in base 64. The digits,
 * final ones first, are "0" to "~" and then "#" to "/", without the backslash. Of the alphabets
 * tried, this one gzips best beside minified code.
 */
const enum Digit {
  FinalBase = 64,
  LeadingBase = 27,
  Count = FinalBase + LeadingBase,
}

/** Each call of the result gives the column's next number. */
export function reader(column: string): () => number {
  let index = 0;
  return () => {
    for (let leading = 0; ;) {
      const c = column.charCodeAt(index++);
      const digit =
        (c - (c > Char.ReverseSolidus ? 1 : 0) - Char.Digit0 + Digit.Count) % Digit.Count;
      if (digit < Digit.FinalBase) return leading * Digit.FinalBase + digit;
      leading = leading * Digit.LeadingBase + digit - Digit.FinalBase;
    }
  };
}

/** Reads 0, 1, 2, 3, 4… as 0, -1, 1, -2, 2… */
export function signed(zigzag: number): number {
  return (zigzag >> 1) ^ -(zigzag & 1);
}
