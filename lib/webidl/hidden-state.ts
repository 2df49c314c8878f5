// State that belongs to one object rather than to its value, such as a URL's query object.
//
// A getter function in a property that is not enumerable holds it. Comparisons skip the property, and
// libraries that walk every property do not go into a function.
//
// A proxy of the object finds that state too, and so does an heir, or a copy that was made from the
// property descriptors. Where that matters, the state says which object it was made for.

/* eslint-disable no-restricted-globals -- WeakMap is used only where it exists */

import { defineHidden } from "./interface.js";
import type { Slots } from "./slots.js";

/** Not a symbol: `toMatchObject` in Jest 29 compares even those that are not enumerable. */
const KEY = "@@state";

type Holder = Record<typeof KEY, (() => object) | undefined>;

/** Whether an object can be given state after it was frozen or sealed. */
export const CAN_HIDE_IN_FROZEN = /*#__PURE__*/ hasWeakMap();

function hasWeakMap(): boolean {
  return typeof WeakMap === "function";
}

/** For objects that refuse the property. For all objects, it would cost the garbage collector too much. */
let ofFrozen: WeakMap<object, object> | undefined;

export function hide(holder: object, state: object): void {
  try {
    defineHidden(holder, KEY, () => state);
  } catch {
    if (CAN_HIDE_IN_FROZEN) (ofFrozen ||= new WeakMap()).set(holder, state);
  }
}

export function reveal<T extends object>(holder: object): T | undefined {
  const get = (holder as Holder)[KEY];
  return ((ofFrozen && ofFrozen.get(holder)) || (get && get())) as T | undefined;
}

/** As `findSlots`, for an interface that hides all of its slots. An heir is not an instance. */
export function findHidden<T extends Slots>(value: unknown, brand: T["brand"]): T | undefined {
  const slots = !!value && Object.prototype.hasOwnProperty.call(value, KEY) && reveal<T>(value);
  return slots && slots.brand === brand ? slots : undefined;
}
