/** Reads a list of code points that is packed as the gaps between them, and ends with a zero. */
export function readAscending(next: () => number): number[] {
  const list: number[] = [];
  for (let gap, c = 0; (gap = next());) list.push((c += gap));
  return list;
}
