// Follows a path through the draft.

import { gapsAt, type Gaps } from "../gaps.js";
import { isSet, itemsOfSet } from "../objects.js";
import type { Settings } from "../settings.js";
import { spellsIndex, type Step, type Steps } from "../steps.js";
import { DraftList } from "./draft-list.js";
import { draftOf, DraftObject } from "./draft.js";

/** One key of an object or one index of a list. Setting undefined removes it. */
export interface Place {
  get(): unknown;
  set(value: unknown): void;
  /** The place at the end of the same container. */
  next(): Place;
}

function fieldOf(object: DraftObject, name: string): Place {
  return {
    get: () => object.get(name),
    set: (value) => (value === undefined ? object.remove(name) : object.set(name, value)),
    next: () => fieldOf(object, object.freeIndex()),
  };
}

function itemOf(list: DraftList, index: number): Place {
  return {
    get: () => list.get(index),
    set: (value) => list.set(index, value),
    next: () => itemOf(list, list.length),
  };
}

/** What is at a place. A `Set` is a value until a patch reaches into it, and then an array. */
export function contentOf(place: Place, path: Steps, settings: Settings): unknown {
  const existing = place.get();
  if (isSet(existing)) place.set(draftOf(itemsOfSet(existing), path, settings));
  return place.get();
}

/** Adds an item to what is at a place, which becomes a list if it is not one. */
export function appendAt(place: Place, item: unknown): void {
  const existing = place.get();
  const list = toList(existing);
  list.push(item);
  if (list !== existing) place.set(list);
}

/**
 * The place one step into a container, or undefined if it has no such place. The container decides
 * whether digits are a key or an index.
 */
function placeIn(container: unknown, step: Step, gaps: Gaps): Place | undefined {
  if (container instanceof DraftObject) {
    if (step !== null) return fieldOf(container, String(step));
    return gaps === "close" ? undefined : fieldOf(container, container.freeIndex());
  }
  if (!(container instanceof DraftList)) return undefined;
  if (step === null) return itemOf(container, container.length);
  if (!spellsIndex(String(step))) return undefined;
  const index = Number(String(step));
  if (index <= container.length) return itemOf(container, index);
  return gaps === "close" ? itemOf(container, container.length) : undefined;
}

/** The place that a path leads to, if the containers on the way are there. */
export function findPlace(root: DraftObject, path: Steps, settings: Settings): Place | undefined {
  let place: Place | undefined = fieldOf(root, String(path[0]));
  for (let depth = 1; place && depth < path.length; depth++) {
    const existing = contentOf(place, path.slice(0, depth), settings);
    // A lone value is an array of one.
    const isItsOwnItem = path[depth] === 0 && !isContainer(existing);
    if (!isItsOwnItem) place = placeIn(existing, path[depth], "close");
  }
  return place;
}

/** The place that a path leads to, with the containers on the way made or reshaped to have it. */
export function makePlace(root: DraftObject, path: Steps, settings: Settings): Place {
  let place = fieldOf(root, String(path[0]));
  for (let depth = 1; depth < path.length; depth++) {
    const step = path[depth];
    const gaps = gapsAt(path, depth, settings);
    let container = contentOf(place, path.slice(0, depth), settings);
    let next = placeIn(container, step, gaps);
    while (!next) {
      container = reshape(container, step, gaps);
      place.set(container);
      next = placeIn(container, step, gaps);
    }
    place = next;
  }
  return place;
}

function isContainer(value: unknown): boolean {
  return value instanceof DraftList || value instanceof DraftObject;
}

/** Takes what has no place for `step` one stage on: from a value to a list, or on to an object. */
function reshape(existing: unknown, step: Step, gaps: Gaps): DraftList | DraftObject {
  if (typeof step !== "string" && !(existing instanceof DraftList)) return toList(existing);
  const object = new DraftObject();
  if (existing instanceof DraftList && gaps !== "close") {
    for (let i = 0; i < existing.length; i++) object.set(String(i), existing.get(i));
    object.gaps = gaps;
  }
  return object;
}

function toList(existing: unknown): DraftList {
  if (existing instanceof DraftList) return existing;
  return new DraftList(existing === undefined ? [] : [existing]);
}
