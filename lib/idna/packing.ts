// Reads the packed columns of `tables.generated.ts`. `scripts/unicode/packing.mjs` writes them.

/**
 * A number is any count of leading digits in base 34, "]" to "~", then one final digit in base 52,
 * "(" to "[". None of these needs an escape in a string literal.
 */
const enum Digit {
  FirstFinal = 0x28,
  FinalBase = 52,
  FirstLeading = 0x5d,
  LeadingBase = 34,
}

export function unpack(column: string): number[] {
  const numbers: number[] = [];
  let leading = 0;
  for (let i = 0, length = column.length; i < length; i++) {
    const c = column.charCodeAt(i);
    if (c < Digit.FirstLeading) {
      numbers.push(leading * Digit.FinalBase + c - Digit.FirstFinal);
      leading = 0;
    } else {
      leading = leading * Digit.LeadingBase + c - Digit.FirstLeading;
    }
  }
  return numbers;
}

/** Unpacks a column of gaps between ascending numbers into those numbers. */
export function unpackAscending(column: string): number[] {
  const numbers = unpack(column);
  for (let i = 1; i < numbers.length; i++) numbers[i] += numbers[i - 1];
  return numbers;
}

/** Reads 0, 1, 2, 3, 4… as 0, -1, 1, -2, 2… */
export function signed(zigzag: number): number {
  return (zigzag >> 1) ^ -(zigzag & 1);
}

/** The index of the run that holds `codePoint`, given where each run starts. */
export function findRun(starts: readonly number[], codePoint: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= codePoint) low = middle;
    else high = middle - 1;
  }
  return low;
}
