// The fourth layer, reading: puts each value where its path says. Where two pairs want one place,
// that place becomes an array of both, so nothing is lost.

import { getOwn, isDictionary, setOwn, type Dictionary } from "./objects.js";
import type { Path } from "./options.js";

/** An array that is being read. */
export interface List extends Array<unknown> {
  /** From the first gap on: the position that each index was given, by the index plus one half. */
  positions?: Record<string, number>;
}

export function addValue(parent: Dictionary, key: string | number, value: unknown): void {
  const existing = parent[key];
  if (existing === undefined) {
    // Engines grow an array much faster this way.
    if (typeof key === "number") (parent as unknown as List).push(value);
    else parent[key] = value;
  } else if (getOwn(parent, key) === undefined) setOwn(parent, key, value);
  else if (Array.isArray(existing)) existing.push(value);
  else parent[key] = [existing, value];
}

/** `gapped` collects the arrays that `closeGaps` must finish. */
export function addAtPath(parent: Dictionary, path: Path, value: unknown, gapped: List[]): void {
  let key = path[0]!;
  for (let i = 1; i < path.length; i++) {
    const step = path[i];
    let child = getOwn(parent, key);
    if (typeof step === "string") {
      if (Array.isArray(child)) child = child[child.length - 1];
      if (!child || !isDictionary(child)) addValue(parent, key, (child = {}));
      key = step;
    } else {
      if (child === undefined) addValue(parent, key, (child = []));
      else if (!Array.isArray(child)) child = parent[key] = [child];
      key =
        step === null
          ? positionAtEnd(child as List, path, i + 1)
          : positionOf(child as List, step, gapped);
    }
    parent = child as Dictionary;
  }
  addValue(parent, key, value);
}

/** `a[].b=1&a[].c=2` is one object, and the next begins when a name comes again. */
function positionAtEnd(list: List, path: Path, next: number): number {
  const last = list[list.length - 1];
  const continues =
    typeof path[next] === "string" &&
    isDictionary(last) &&
    (next + 1 < path.length || getOwn(last, path[next]) === undefined);
  return continues ? list.length - 1 : list.length;
}

/** An index only orders the items. The half keeps engines from making room for it as for an array's. */
function positionOf(list: List, index: number, gapped: List[]): number {
  if (!list.positions) {
    if (index <= list.length) return index;
    gapped.push(list);
    list.positions = {};
    list.forEach((_, i) => (list.positions![i + 0.5] = i));
  }
  if (list.positions[index + 0.5] === undefined) list.positions[index + 0.5] = list.length;
  return list.positions[index + 0.5];
}

/** Sorts the items that came with an index among their places. */
export function closeGaps(list: List): void {
  const items = list.slice();
  const ascending = (a: number | string, b: number | string): number => +a - +b;
  const sources = Object.keys(list.positions!)
    .sort(ascending)
    .map((index) => list.positions![index]);
  delete list.positions;
  sources
    .slice()
    .sort(ascending)
    .forEach((position, i) => (list[position] = items[sources[i]]));
}
