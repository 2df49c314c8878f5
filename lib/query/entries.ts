// The fourth layer, writing: reduces the caller's data to what a query can hold.

import { checkDepth, refuse } from "./errors.js";
import { isDictionary, setOwn, type Dictionary } from "./objects.js";
import type { Path } from "./options.js";
import type { Settings } from "./settings.js";

/** What can be written: an object, an array of pairs, a `URLSearchParams` or a `Map`. */
export type Data = object | null | undefined;

export type Entry = readonly [key: string, value: unknown];

export function isScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

/** The entries of `data`, in the order in which they are to be written. */
export function entriesOf(data: Data, { sort }: Settings): Entry[] {
  const entries: [string, unknown, number][] = [];
  const add = (value: unknown, key: unknown): number =>
    entries.push([String(key), value, entries.length]);

  if (data === undefined || data === null) return [];
  if (typeof (data as Map<unknown, unknown>).get === "function")
    (data as Map<unknown, unknown>).forEach(add);
  else if (isDictionary(data))
    Object.keys(data).forEach((key) => add((data as Dictionary)[key], key));
  else if (
    !Array.isArray(data) ||
    !data.every((pair) => Array.isArray(pair) && pair.length === 2 && add(pair[1], pair[0]))
  )
    throw new TypeError("The data must be an object or pairs");

  // The third item keeps equal keys in order, whatever the engine's sort.
  if (sort)
    entries.sort(
      (a, b) => (sort === true ? +(a[0] > b[0]) - +(a[0] < b[0]) : sort(a[0], b[0])) || a[2] - b[2],
    );
  return entries as never;
}

/** A copy made of arrays, plain objects, scalars and null. Undefined if it is to be left out. */
export function simplify(
  given: unknown,
  path: Path,
  ancestors: unknown[],
  settings: Settings,
): unknown {
  if (settings.drop.indexOf(given) >= 0) return;
  checkDepth(path, settings);
  if (typeof given === "bigint") return String(given);
  if (!given || isScalar(given)) return given;
  if (ancestors.indexOf(given) >= 0) refuse(path, "holds a cycle");
  ancestors = ancestors.concat([given]);

  if (Array.isArray(given))
    return given
      .map((item, i) => simplify(item, path.concat(i), ancestors, settings))
      .filter((item) => item !== undefined);
  // A date, a URL and the like. An invalid date gives null.
  if (typeof (given as Date).toJSON === "function" && (given as Date).toJSON() !== null)
    return simplify((given as Date).toJSON(), path, ancestors, settings);
  if (!isDictionary(given)) refuse(path, "holds a value with no text");

  const copy: Dictionary = {};
  entriesOf(given, settings).forEach((entry) => {
    const value = simplify(entry[1], path.concat(entry[0]), ancestors, settings);
    if (value !== undefined) setOwn(copy, entry[0], value);
  });
  return copy;
}
