// Searching and editing a list of name-value tuples. Each takes one pass.

import type { TupleList } from "../percent-encoding/urlencoded.js";

/** The index of the first tuple with this name, and this value if one is given; or -1. */
export function findTuple(list: TupleList, name: string, value?: string): number {
  for (let i = 0; i < list.length; i += 2) {
    if (list[i] === name && (value === undefined || list[i + 1] === value)) return i;
  }
  return -1;
}

/** Removes, from index `start` on, every tuple with this name, and this value if one is given. */
export function removeTuples(list: TupleList, start: number, name: string, value?: string): void {
  let kept = start;
  for (let i = start; i < list.length; i += 2) {
    if (list[i] === name && (value === undefined || list[i + 1] === value)) continue;
    list[kept++] = list[i];
    list[kept++] = list[i + 1];
  }
  if (kept < list.length) list.length = kept;
}

/** A copy that is sorted by name and keeps the order of equal names, whatever the engine's sort. */
export function sortTuples(list: TupleList): TupleList {
  const order: number[] = [];
  for (let i = 0; i < list.length; i += 2) order.push(i);
  order.sort((a, b) => (list[a] === list[b] ? a - b : compareCodeUnits(list[a], list[b])));
  const sorted: TupleList = [];
  for (const i of order) sorted.push(list[i], list[i + 1]);
  return sorted;
}

/** For unequal strings. Not `<`: MuJS compares bytes of modified UTF-8, which misplaces U+0000. */
function compareCodeUnits(a: string, b: string): number {
  let i = 0;
  while (a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return rankAt(a, i) - rankAt(b, i) || a.length - b.length;
}

/** On njs an emoji is one unit. It belongs where its lead surrogate would be. */
function rankAt(text: string, index: number): number {
  const c = text.charCodeAt(index);
  return c > 0xffff ? 0xd7c0 + c / 0x400 : c;
}
