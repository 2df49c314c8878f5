// https://webidl.spec.whatwg.org/#js-type-mapping

import { toScalarValueString } from "../infra/strings.js";
import { SLOTS } from "./slots.js";
import { ITERATOR } from "./symbols.js";

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

export function requireArguments(given: number, required: number): void {
  if (given < required) {
    throw new TypeError(`Missing argument: ${required} required`);
  }
}

/** Not `instanceof`: that is slower, and the installer teaches it to accept the host's objects. */
export function requireNew(receiver: object, prototype: object): void {
  if (!Object.prototype.isPrototypeOf.call(prototype, receiver))
    throw new TypeError('The constructor needs "new"');
}

/** https://webidl.spec.whatwg.org/#js-DOMString */
export function toDOMString(value: unknown): string {
  // Unlike `String`, `concat` refuses a symbol.
  return typeof value === "string" ? value : "".concat(value as string);
}

/** https://webidl.spec.whatwg.org/#js-USVString */
export function toUSVString(value: unknown): string {
  return toScalarValueString(toDOMString(value));
}

/** https://webidl.spec.whatwg.org/#js-sequence. Returns null for what is not iterable. */
export function toSequence<T>(value: object, convert: (item: unknown) => T): T[] | null {
  const items: T[] = [];
  const method = ITERATOR && (value as Record<symbol, unknown>)[ITERATOR];
  if (method === undefined || method === null) {
    // Arrays are not iterable in ES5, nor on Duktape, which does have `Symbol.iterator`.
    if (!Array.isArray(value) || (ITERATOR && ITERATOR in Array.prototype)) return null;
    for (const item of value) items.push(convert(item));
    return items;
  }
  const iterator = (method as () => Iterator<unknown>).call(value);
  const next = iterator.next;
  for (;;) {
    const result = next.call(iterator);
    if (!isObject(result)) throw new TypeError("Invalid iterator result");
    if (result.done) return items;
    items.push(convert(result.value));
  }
}

/**
 * https://webidl.spec.whatwg.org/#js-record, for record<USVString, USVString>, laid flat. `convert` gives
 * a USVString, with the errors of some realm.
 */
export function toRecord(value: object, convert: (item: unknown) => string): string[] {
  const entries: string[] = [];
  // Keys that differ only in lone surrogates become one key. "$" keeps clear of "__proto__".
  const ends: Record<string, number | undefined> = {};
  // Not `getOwnPropertyNames`, nor a polyfill on top of it: on Node 0.10 its order is arbitrary.
  const keys =
    typeof SLOTS === "symbol" && typeof Reflect === "object"
      ? Reflect.ownKeys(value)
      : Object.keys(value);
  for (const key of keys) {
    if (key === SLOTS || !Object.prototype.propertyIsEnumerable.call(value, key)) continue;
    const name = convert(key);
    const end = ends[`$${name}`] || (ends[`$${name}`] = entries.length + 2);
    entries[end - 2] = name;
    entries[end - 1] = convert((value as Record<string | symbol, unknown>)[key]);
  }
  return entries;
}
