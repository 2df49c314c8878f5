// The fourth layer, reading: puts each value where its path says. The result is built in place, of
// plain objects and arrays, with a `SparseList` standing in for each array that has gaps.

import { gapsAt } from "../gaps.js";
import { getOwn, setOwn, type Dictionary } from "../objects.js";
import { isArrayAt } from "../schema.js";
import type { Settings } from "../settings.js";
import type { Step, Steps } from "../steps.js";
import {
  isSparse,
  itemAt,
  movedTo,
  noteMoved,
  positionFor,
  toSparse,
  type SparseList,
} from "./sparse-list.js";

export type Duplicates = Settings["duplicates"];
type List = unknown[];

/** An object and a name, or a list and a position that is at most its length. */
export interface Place {
  container: Dictionary | List;
  key: string | number;
}

export interface Tree {
  readonly root: Dictionary;
  readonly settings: Settings;
  hasSparseLists: boolean;
}

/** Gives the place of the value, or undefined if it is left out as a duplicate. */
export function addAtPath(
  tree: Tree,
  path: Steps,
  value: unknown,
  duplicates: Duplicates,
): Place | undefined {
  const place = walk(tree, path, duplicates);
  if (!place) return undefined;
  const existing = valueAt(place.container, place.key);
  const rule = existing === undefined ? "last" : ruleAt(tree, path, duplicates);
  if (rule === "first") return undefined;
  if (rule === "combine") {
    value = isObject(existing)
      ? withNamesIn(tree, [existing, value], 0, Object.keys(existing), path, path.length)
      : both(existing, value);
  }
  put(place.container, place.key, value);
  return place;
}

/** Adds a value beside the one that was just added: as the next item after `a[]`, else in its place. */
export function addBeside({ container, key }: Place, isAppended: boolean, value: unknown): void {
  if (isAppended) both(container, value);
  else put(container, key, both(valueAt(container, key), value));
}

/** If a list is at the path already, this adds nothing to it. */
export function addEmptyArray(tree: Tree, path: Steps): void {
  const { duplicates } = tree.settings;
  const place = walk(tree, path, duplicates);
  if (!place) return;
  const existing = valueAt(place.container, place.key);
  if (existing === undefined) put(place.container, place.key, []);
  else if (!Array.isArray(existing)) addAtPath(tree, path, [], duplicates);
}

function ruleAt(tree: Tree, path: Steps, duplicates: Duplicates): Duplicates {
  return isArrayAt(path, tree.settings) ? "combine" : duplicates;
}

/** Goes to the end of the path, making containers. Fails if a value that came first is in the way. */
function walk(tree: Tree, path: Steps, duplicates: Duplicates): Place | undefined {
  let container: Place["container"] = tree.root;
  let key: Place["key"] = typeof path[0] === "string" ? path[0] : String(path[0]);
  for (let depth = 1; depth < path.length; depth++) {
    const step = path[depth];
    let existing = valueAt(container, key);
    if (existing !== undefined && (typeof existing !== "object" || existing === null)) {
      const rule = ruleAt(tree, path.slice(0, depth), duplicates);
      if (rule === "first") return undefined;
      if (rule === "last") existing = undefined;
    }

    const node: Place["container"] =
      typeof step === "string"
        ? roomForName(tree, existing, path, depth)
        : roomForIndex(tree, existing, path, depth);
    if (node !== existing) put(container, key, node);

    container = node;
    if (!Array.isArray(node)) {
      key = step as string;
    } else if (typeof step === "string" && !keepsGaps(node)) {
      // `roomForName` has seen to it that the list ends in an object.
      container = lastItem(node) as Dictionary;
      key = step;
    } else {
      const moved = typeof step === "string" ? movedTo(node as SparseList, step) : undefined;
      key = moved ?? positionIn(tree, node, path, depth);
      // The name is inside that item, so this step is still to be taken.
      if (moved !== undefined) depth--;
    }
  }
  return { container, key };
}

/** What must stand in the place of `existing` for the name at `depth` to lead somewhere. */
function roomForName(tree: Tree, existing: unknown, path: Steps, depth: number): Dictionary | List {
  if (existing === undefined) return {};
  if (isObject(existing)) return existing;
  // Beside a value, names go in an object at the end: `a=1&a.b=2` is ["1", { b: "2" }].
  if (!Array.isArray(existing))
    return withNamesIn(tree, [existing, {}], 1, [path[depth] as string], path, depth);
  // So they do beside items, unless gaps are kept, where names and indexes share one object.
  if (gapsAt(path, depth, tree.settings) !== "close")
    return toSparseList(tree, existing, path, depth);
  return isObject(lastItem(existing)) ? existing : both(existing, {});
}

/**
 * The list for a key that has both a value and an object, which is at `position`. Where gaps are
 * kept, a later name would go beside the two, so the list must know which names the object has.
 */
function withNamesIn(
  tree: Tree,
  items: List,
  position: number,
  names: string[],
  path: Steps,
  depth: number,
): List {
  if (gapsAt(path, depth, tree.settings) === "close") return items;
  const list = toSparseList(tree, items, path, depth);
  noteMoved(list, names, position);
  return list;
}

/** The same for an index or `[]`. */
function roomForIndex(tree: Tree, existing: unknown, path: Steps, depth: number): List {
  if (isObject(existing) && gapsAt(path, depth, tree.settings) !== "close")
    return toSparseList(tree, existing, path, depth);
  let list: List;
  if (Array.isArray(existing)) list = existing;
  else list = existing === undefined ? [] : [existing];
  return leavesNoGap(path[depth], list) ? list : toSparseList(tree, list, path, depth);
}

function leavesNoGap(step: Step, array: unknown[]): boolean {
  return step === null || (typeof step === "number" && step >= 0 && step <= array.length);
}

function toSparseList(tree: Tree, node: Dictionary | List, path: Steps, depth: number): SparseList {
  if (Array.isArray(node) && isSparse(node)) return node;
  tree.hasSparseLists = true;
  return toSparse(node, gapsAt(path, depth, tree.settings));
}

function positionIn(tree: Tree, list: List, path: Steps, depth: number): number {
  const step = path[depth];
  if (step === null && tree.settings.rows === "group" && continuesRow(lastItem(list), path, depth))
    return list.length - 1;
  return positionOf(list, step);
}

function positionOf(list: List, step: Step): number {
  return isSparse(list) ? positionFor(list, step) : ((step as number | null) ?? list.length);
}

/** `r[][a]=1&r[][b]=2` is one row. The next begins with a pair whose place in this one is taken. */
function continuesRow(row: unknown, path: Steps, depth: number): boolean {
  if (!isObject(row)) return false;
  const rest = path.slice(depth + 1);
  if (rest.length === 0 || typeof rest[0] !== "string") return false;
  return rest.reduce<unknown>(childOf, row) === undefined;
}

/** What is at one step from a node. The end of an array is never taken. */
function childOf(node: unknown, step: Step): unknown {
  if (step === null) return undefined;
  if (isObject(node)) return getOwn(node, String(step));
  if (!Array.isArray(node)) return undefined;
  if (isSparse(node)) return itemAt(node, step);
  return typeof step === "number" ? itemIn(node, step) : undefined;
}

function valueAt(container: Place["container"], key: Place["key"]): unknown {
  return typeof key === "string"
    ? getOwn(container as Dictionary, key)
    : itemIn(container as List, key);
}

/** Reading outside an array is slow, and would look on its prototypes. */
function itemIn(list: List, position: number): unknown {
  return position >= 0 && position < list.length ? list[position] : undefined;
}

function lastItem(list: List): unknown {
  return itemIn(list, list.length - 1);
}

function put(container: Place["container"], key: Place["key"], value: unknown): void {
  if (typeof key === "string") setOwn(container as Dictionary, key, value);
  else if (key < (container as List).length) (container as List)[key] = value;
  else (container as List).push(value);
}

/** The value of a place that had `existing`, and is given `value` as well. */
function both(existing: unknown, value: unknown): List {
  if (!Array.isArray(existing)) return [existing, value];
  put(existing, positionOf(existing, null), value);
  return existing;
}

function isObject(node: unknown): node is Dictionary {
  return typeof node === "object" && node !== null && !Array.isArray(node);
}

function keepsGaps(list: List): boolean {
  return isSparse(list) && list.gaps !== "close";
}
