// The keys and values of the caller's data, in order.

import { hasMethod, hasOwn, isDictionary, type Dictionary } from "./objects.js";
import type { Settings } from "./settings.js";

/** What can be written: an object, an array of pairs, a `URLSearchParams` or a `Map`. */
export type Data = object | null | undefined;

export interface Entry<Value = unknown> {
  key: string;
  value: Value;
}

interface MapLike {
  forEach(visit: (value: unknown, key: unknown) => void): void;
}

/** A `Map` or a `URLSearchParams` of any implementation. An own `get` is data, not a method. */
function isMapLike(data: object): data is MapLike {
  return hasMethod(data, "get") && !hasOwn(data, "get") && hasMethod(data, "forEach");
}

function isPair(item: unknown): boolean {
  return Array.isArray(item) && item.length === 2;
}

export function entriesOf(data: Data): Entry[] {
  if (data === undefined || data === null) return [];
  const entries: Entry[] = [];
  if (isMapLike(data)) {
    data.forEach((value, key) => entries.push({ key: String(key), value }));
  } else if (isDictionary(data)) {
    for (const key of Object.keys(data)) entries.push({ key, value: (data as Dictionary)[key] });
  } else if (Array.isArray(data) && data.every(isPair)) {
    data.forEach((pair) => entries.push({ key: String(pair[0]), value: pair[1] }));
  } else {
    throw new TypeError("The data must be an object or pairs");
  }
  return entries;
}

function compareCodeUnits(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Applies the option `sort`. Equal keys stay in order, though an engine's own sort may not be stable. */
export function sorted(entries: Entry[], { sort }: Settings): Entry[] {
  if (!sort) return entries;
  const compare = sort === true ? compareCodeUnits : sort;
  return entries
    .map((_, position) => position)
    .sort((a, b) => compare(entries[a].key, entries[b].key) || a - b)
    .map((position) => entries[position]);
}
