// State that belongs to one object rather than to its value, such as a URL's query object.
//
// It is held by a function in a property that is not enumerable. No comparison sees that property, and
// no walk goes into a function. A copy may take the function along, but is told nothing by it.

/* eslint-disable no-restricted-globals -- WeakMap is used only where it exists */

import { defineHidden } from "./interface.js";
import type { Slots } from "./slots.js";

/** Gives the state to its owner alone, who may also replace it. */
type Cell = (asker: object, state?: object) => object | undefined;

/** Not a symbol: `toMatchObject` in Jest 29 compares even those that are not enumerable. */
const CELL = "@@state";

type Holder = Record<typeof CELL, Cell | undefined>;

function createTable(): WeakMap<object, object | undefined> | null {
  return typeof WeakMap === "function" ? new WeakMap() : null;
}

/** For objects that take no new property. Entries here cost the garbage collector too much for all. */
const OF_FROZEN = /*#__PURE__*/ createTable();

/** For an object that may be frozen before it gets its state. */
export function prepareToHide(owner: object): void {
  if (!OF_FROZEN) hide(owner);
}

export function hide(owner: object, state?: object): void {
  function cell(asker: object, next?: object): object | undefined {
    if (asker === owner || isSameObject(asker, owner, cell)) return (state = next || state);
  }
  if (!askCell(owner, state) && !setCell(owner, cell)) OF_FROZEN?.set(owner, state);
}

export function reveal<T extends object>(owner: object): T | undefined {
  return askCell<T>(owner) || (OF_FROZEN?.get(owner) as T | undefined);
}

export function askCell<T extends object>(asker: object, state?: T): T | undefined {
  const cell = (asker as Holder)[CELL];
  return cell && (cell(asker, state) as T | undefined);
}

/** As `findSlots`, for an interface that hides all of its slots. */
export function findHidden<T extends Slots>(value: unknown, brand: T["brand"]): T | undefined {
  const slots = value ? reveal<T>(value) : undefined;
  return slots && slots.brand === brand ? slots : undefined;
}

/** Returns whether it could. */
export function setCell(owner: object, value: Cell | undefined): boolean {
  try {
    defineHidden(owner, CELL, value);
    return true;
  } catch {
    return false;
  }
}

/** Tells a proxy from a copy or an heir: only in the first does a change to the owner show. */
function isSameObject(asker: object, owner: object, cell: Cell): boolean {
  if (!Object.prototype.hasOwnProperty.call(asker, CELL) || !setCell(owner, undefined))
    return false;
  const shows = !(asker as Holder)[CELL];
  setCell(owner, cell);
  return shows;
}
