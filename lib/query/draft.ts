// The copy that `update` edits. What the edits empty is pruned once, at the end, because telling
// whether an object is empty takes as long as listing its keys.

import { checkDepth } from "./errors.js";
import { getOwn, isDictionary, setOwn, type Dictionary } from "./objects.js";
import type { Path } from "./options.js";
import type { Settings } from "./settings.js";

/** Gives the new value for a place. Undefined removes it. */
export type Edit = (existing: unknown) => unknown;

// These stand for what was empty to begin with, and so is not to be pruned. They are never edited.
const EMPTY_ARRAY: unknown[] = [];
const EMPTY_OBJECT: Dictionary = {};

/** Not a date, a URL or the like, which is a value. */
export function isPlain(value: unknown): value is Dictionary {
  return isDictionary(value) && typeof value.toJSON !== "function";
}

/** A deep copy of the arrays and plain objects, less the values in `drop`. */
export function draftOf(value: unknown, path: Path, settings: Settings): unknown {
  checkDepth(path, settings);
  const isKept = (item: unknown): boolean => settings.drop.indexOf(item) < 0;
  if (Array.isArray(value)) {
    if (value.length === 0) return EMPTY_ARRAY;
    return value.filter(isKept).map((item, i) => draftOf(item, path.concat(i), settings));
  }
  if (!isPlain(value)) return value;
  const keys = Object.keys(value);
  const copy: Dictionary = {};
  for (const key of keys) {
    if (isKept(value[key])) setOwn(copy, key, draftOf(value[key], path.concat(key), settings));
  }
  return keys.length === 0 ? EMPTY_OBJECT : copy;
}

/** What is at a place, as an array that may be edited. */
export function itemsOf(existing: unknown): unknown[] {
  if (existing === undefined || existing === EMPTY_ARRAY) return [];
  return Array.isArray(existing) ? existing : [existing];
}

/** Edits the place that `path` leads to from its step `depth`. Returns whether that changed it. */
export function editAt(
  parent: Dictionary | unknown[],
  path: Path,
  depth: number,
  edit: Edit,
): boolean {
  const step = path[depth];
  // An index past the end appends, so it allocates nothing.
  const key = Array.isArray(parent)
    ? Math.min((step as number | null) ?? Infinity, parent.length)
    : step!;
  const existing = getOwn(parent as Dictionary, key);

  let value: unknown;
  if (depth === path.length - 1) {
    value = edit(existing);
    if (value === existing) return false;
  } else {
    if (typeof path[depth + 1] !== "string") value = itemsOf(existing);
    else value = isPlain(existing) && existing !== EMPTY_OBJECT ? existing : {};
    if (!editAt(value as Dictionary, path, depth + 1, edit)) return false;
  }

  if (!Array.isArray(parent)) {
    if (value === undefined) delete parent[key];
    else setOwn(parent, key, value);
  } else if (value === undefined) parent.splice(key as number, 1);
  else parent[key as number] = value;
  return true;
}

/** The finished value, or undefined if it is pruned. */
export function finish(draft: unknown, prune: boolean): unknown {
  const isPruned = (size: number): boolean =>
    prune && size === 0 && draft !== EMPTY_ARRAY && draft !== EMPTY_OBJECT;
  if (Array.isArray(draft)) {
    const items = draft.map((item) => finish(item, prune)).filter((item) => item !== undefined);
    return isPruned(items.length) ? undefined : items;
  }
  if (!isPlain(draft)) return draft;
  const result: Dictionary = {};
  for (const key of Object.keys(draft)) {
    const value = finish(draft[key], prune);
    if (value !== undefined) setOwn(result, key, value);
  }
  return isPruned(Object.keys(result).length) ? undefined : result;
}
