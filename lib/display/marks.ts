// Combining marks that cannot be seen, since they are drawn over their like:
// https://www.unicode.org/reports/tr39/#Optional_Detection

import { reader } from "../idna/packing.js";
import { Property } from "../idna/properties.js";
import { propertiesOf } from "../idna/table.js";
import { MARK_HOLDERS } from "./tables.generated.js";

/** For a mark, the characters that have it already, as "é" has an acute and "i" has a dot. */
let holders: Record<number, number[] | undefined> | undefined;

/** A row is a mark and then the gaps between its holders. A zero ends a row, and the table. */
function unpack(): Record<number, number[]> {
  const next = reader(MARK_HOLDERS);
  const table: Record<number, number[]> = {};
  for (let mark; (mark = next());) {
    table[mark] = [];
    for (let gap, holder = 0; (gap = next());) table[mark].push((holder += gap));
  }
  return table;
}

export function repeatsMark(label: readonly number[]): boolean {
  // The last letter, and the marks on it so far.
  let cluster: number[] = [];
  return label.some((c) => {
    if (!(propertiesOf(c) & Property.Mark)) cluster = [];
    const alike = (holders ||= unpack())[c] || [];
    const repeats = cluster.some((earlier) => earlier === c || alike.indexOf(earlier) >= 0);
    cluster.push(c);
    return repeats;
  });
}
