// Objects whose keys may be anything, "constructor" and "__proto__" included, in a program that may
// have added to `Object.prototype` or frozen it.

import { isASCIIDigit } from "../infra/char.js";
import { refuse } from "./errors.js";

export type Dictionary<Value = unknown> = Record<string, Value>;

/** Unlike `instanceof`, this knows the objects of another realm. */
function hasTag(value: unknown, tag: string): boolean {
  return typeof value === "object" && Object.prototype.toString.call(value) === tag;
}

export function isDictionary(value: unknown): value is Dictionary {
  return hasTag(value, "[object Object]");
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return hasTag(value, "[object Set]");
}

export function itemsOfSet(set: ReadonlySet<unknown>): unknown[] {
  const items: unknown[] = [];
  set.forEach((item) => items.push(item));
  return items;
}

export function hasOwn(target: object, key: string): boolean {
  // On KJS every object claims "__proto__" as its own. Only one that is data is enumerable.
  if (key === "__proto__") return Object.prototype.propertyIsEnumerable.call(target, key);
  return Object.prototype.hasOwnProperty.call(target, key);
}

export function getOwn<Value>(target: Dictionary<Value>, key: string): Value | undefined {
  return hasOwn(target, key) ? target[key] : undefined;
}

/** A property that is the object's own or inherited, but not from `Object.prototype`. */
export function getMember(target: object, name: string): unknown {
  const value = (target as Dictionary)[name];
  if (value === undefined) return undefined;
  for (let owner = target; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    // A proxy may give a value that nothing owns.
    if (owner === null || hasOwn(owner, name)) return value;
  }
  return hasOwn(Object.prototype, name) ? undefined : value;
}

export function hasMethod(target: object, name: string): boolean {
  return typeof getMember(target, name) === "function";
}

/** For a plain object of our own making. */
export function setOwn(target: Dictionary, key: string, value: unknown): void {
  if (key === "__proto__" || hasOwn(Object.prototype, key)) return define(target, key, value);
  if (key.length > 1 && isASCIIDigit(key.charCodeAt(0))) makeSparse(target);
  target[key] = value;
}

/** Assigning to an inherited key would run its setter, or throw if the prototype is frozen. */
function define(target: Dictionary, key: string, value: unknown): void {
  const descriptor: PropertyDescriptor = Object.create(null);
  descriptor.value = value;
  descriptor.writable = descriptor.enumerable = descriptor.configurable = true;
  Object.defineProperty(target, key, descriptor);
  // On Node 0.10, "__proto__" is the prototype on every object, and can be nothing else.
  if (target[key] === Object.prototype) refuse([key], "cannot be on this engine");
}

const HUGE_INDEX = 0x3fffffff;

/**
 * Given the key "1000", V8 makes room for every index up to it, which is 12 kB for a few bytes of
 * query. It never does that for an object that has once held a huge index.
 */
function makeSparse(target: Dictionary): void {
  if (HUGE_INDEX in target) return;
  target[HUGE_INDEX] = true;
  delete target[HUGE_INDEX];
}
