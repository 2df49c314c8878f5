// Internal slots. An instance has one enumerable property, under a private symbol, that holds its value.
// Equal instances have equal slots, and nothing in them leads back to the instance, so other code can
// compare, walk, copy and proxy them. A WeakMap would hide them better, but adding to one takes longer
// than parsing a URL, and ES5 has none.
//
// A shallow copy shares its original's slots. So a write gives the instance new ones.

import { defineHidden } from "./interface.js";

export interface Slots {
  /** The name of the interface. */
  readonly brand: string;
}

function slotsKey(): symbol | string {
  const symbol = typeof Symbol === "function" && Symbol("slots");
  return typeof symbol === "symbol" ? symbol : "@@slots";
}

export const SLOTS = /*#__PURE__*/ slotsKey();

export type Instance<T> = Record<typeof SLOTS, T>;

/** This must stay an assignment: on Node 18, polyfill/node/symbols.ts sees each new URL by a setter. */
export function attachSlots(instance: object, slots: object): void {
  if (typeof SLOTS === "string") defineHidden(instance, SLOTS, slots);
  else (instance as Instance<object>)[SLOTS] = slots;
}

/** Throws, and changes nothing, if the instance is read-only or deeply frozen. */
export function replaceSlots(instance: object, slots: object): void {
  const old = (instance as Instance<object>)[SLOTS];
  try {
    (instance as Instance<object>)[SLOTS] = slots;
  } catch {
    // Whether this throws depends on strict mode, which a bundler may drop.
  }
  if ((instance as Instance<object>)[SLOTS] === old) overwriteSlots(instance, old, slots);
}

/** Freezing one of the platform's objects does not stop it from changing, so neither does it ours. */
function overwriteSlots(instance: object, old: object, slots: object): void {
  if (!Object.isFrozen(instance) || Object.isFrozen(old)) refuseWrite();
  Object.keys(slots).forEach((key) =>
    Object.defineProperty(old, key, Object.getOwnPropertyDescriptor(slots, key)!),
  );
}

/** Gives `slots` a field that is worked out when it is first read, by us or by a deep comparison. */
export function defineLazily<T, K extends keyof T>(slots: T, key: K, compute: () => T[K]): T {
  let value: T[K] | undefined;
  const get = (): T[K] => (value ||= compute());
  return Object.defineProperty(slots, key, { get, enumerable: true, configurable: true });
}

export function refuseWrite(): never {
  throw new TypeError("The object is frozen");
}

/** The slots of `value` if it implements the interface `brand`. */
export function findSlots<T extends Slots>(value: unknown, brand: T["brand"]): T | undefined {
  const slots = value ? (value as Instance<T | undefined>)[SLOTS] : undefined;
  return slots && slots.brand === brand ? slots : undefined;
}

/** The receiver check that every attribute and operation starts with. */
export function requireSlots<T extends Slots>(receiver: unknown, brand: T["brand"]): T {
  return findSlots<T>(receiver, brand) || notA(brand);
}

export function notA(brand: string): never {
  throw new TypeError(`"this" is not a ${brand}`);
}
