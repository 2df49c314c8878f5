// Plain objects whose keys may be anything, "constructor" and "__proto__" included.

import { refuse } from "./errors.js";

export type Dictionary = Record<string, unknown>;

export function isDictionary(value: unknown): value is Dictionary {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function isContainer(value: unknown): value is Dictionary | unknown[] {
  return Array.isArray(value) || isDictionary(value);
}

export function getOwn(target: Dictionary, key: string | number): unknown {
  const value = target[key];
  if (value !== undefined && Object.prototype.hasOwnProperty.call(target, key)) return value;
}

export function setOwn(target: Dictionary, key: string | number, value: unknown): void {
  // Assigning to an inherited key would run its setter, or throw if the prototype is frozen.
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  // On Node 0.10, "__proto__" is the prototype on every object, and can be nothing else.
  if (target[key] === Object.prototype) refuse([key], "cannot be on this engine");
}
