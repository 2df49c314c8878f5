/** The run that holds `c`, given the code point after each run. Past them all, it is their count. */
export function runIndex(ends: readonly number[], c: number): number {
  let low = 0;
  for (let high = ends.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ends[middle] <= c) low = middle + 1;
    else high = middle;
  }
  return low;
}
