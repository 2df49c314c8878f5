// A container that is being read, once positions alone cannot describe it: an index has left a gap
// or, where gaps are kept, indexes have met names.

import { arrayIfIndexed, indexAfter, type Gaps } from "../gaps.js";
import { hasOwn, setOwn, type Dictionary } from "../objects.js";
import { compareIndexes, type Step } from "../steps.js";

/** The items are in the order of their arrival, so that no index allocates. */
export interface SparseList extends Array<unknown> {
  gaps: Gaps;
  /** The indexes and names, in the same order. Where gaps close, an item from `[]` has none. */
  steps: string[];
  /** The position of each of those. A "$" before it keeps it from being an index or "__proto__". */
  positions: Dictionary<number | undefined>;
  nextIndex: number;
  /** Whether `gaps` is a number, and no pair has named an index as high as that. */
  isBelowLimit: boolean;
  /**
   * In `a=1&a[b]=2`, the object that has `b` becomes an item. This gives that item's position for
   * each such name, with a "$" before it, so that a later `a[b]` can follow it there.
   */
  movedNames: Dictionary<number | undefined> | undefined;
}

export function isSparse(list: unknown[]): list is SparseList {
  return (list as SparseList).gaps !== undefined && hasOwn(list, "gaps");
}

export function toSparse(container: Dictionary | unknown[], gaps: Gaps): SparseList {
  const list = [] as unknown[] as SparseList;
  list.gaps = gaps;
  list.steps = [];
  list.positions = Object.create(null);
  list.nextIndex = 0;
  list.isBelowLimit = typeof gaps === "number";
  list.movedNames = undefined;
  // On MuJS, `Object.keys` does not list the items of an array.
  if (Array.isArray(container)) container.forEach((item, i) => (list[positionFor(list, i)] = item));
  else for (const key of Object.keys(container)) list[positionFor(list, key)] = container[key];
  return list;
}

export function itemAt(list: SparseList, step: Step): unknown {
  const position = list.positions[`$${step}`];
  return position === undefined ? undefined : list[position];
}

/** Notes that these names are in the object at `position`. */
export function noteMoved(list: SparseList, names: string[], position: number): void {
  const moved: Dictionary<number> = (list.movedNames = Object.create(null));
  for (const name of names) moved[`$${name}`] = position;
}

/** The position of the item that holds this name, if the name has moved into one. */
export function movedTo(list: SparseList, name: string): number | undefined {
  return list.movedNames?.[`$${name}`];
}

/** The position that the step leads to. If that is the end, the caller must add the item. */
export function positionFor(list: SparseList, step: Step): number {
  if (step === null) {
    if (list.gaps === "close") return list.length;
    // `nextIndex` does not count long indexes, but may run into them.
    while (itemAt(list, list.nextIndex) !== undefined) list.nextIndex++;
  } else if (list.isBelowLimit) {
    list.isBelowLimit = +step < +list.gaps;
  }
  const key = String(step ?? list.nextIndex);
  const position = list.positions[`$${key}`];
  if (position !== undefined) return position;
  list.steps.push(key);
  list.nextIndex = indexAfter(key, list.nextIndex);
  return (list.positions[`$${key}`] = list.length);
}

/** Replaces each sparse list in a tree with the array or the object that it stands for. */
export function finishLists(node: unknown): unknown {
  if (typeof node !== "object" || node === null) return node;
  const container = Array.isArray(node) && isSparse(node) ? finish(node) : (node as Dictionary);
  if (Array.isArray(container)) return container.map(finishLists);
  for (const key of Object.keys(container)) container[key] = finishLists(container[key]);
  return container;
}

function finish(list: SparseList): Dictionary | unknown[] {
  if (list.gaps !== "close") {
    const object: Dictionary = {};
    for (const step of list.steps) setOwn(object, step, itemAt(list, step));
    // In `a[19]=x&a[]=y` the second item gets the index 20, but that must not count as a high one.
    return arrayIfIndexed(object, list.isBelowLimit ? Infinity : list.gaps);
  }
  // The items that have an index are sorted among their own places. The others stay where they are.
  const array = list.slice();
  const ascending = list.steps.slice().sort(compareIndexes);
  list.steps.forEach((step, i) => (array[positionFor(list, step)] = itemAt(list, ascending[i])));
  return array;
}
