// A window's object is a wrapper around an instance of the main entry's class, which does the work.
//
// Each error and result comes from the realm that whatwg-url takes it from: the window's for a wrong
// receiver, an argument that is missing or does not convert, and an iterator, and this module's for the
// rest. Web IDL would have the window's for all. But under Vitest a test runs outside the window, where a
// window's `TypeError` or array would fail the `instanceof` and `toStrictEqual` that pass with whatwg-url.

import { findHidden } from "../webidl/hidden-state.js";
import { defineHidden } from "../webidl/interface.js";
import type { Slots } from "../webidl/slots.js";

/** The built-ins that we take from a window. */
export type Realm = Pick<typeof globalThis, "Array" | "Object" | "String" | "TypeError">;

export interface WrapperSlots<T> extends Slots {
  readonly wrapped: T;
}

type Member = (this: unknown, ...args: unknown[]) => unknown;

export function requireArgumentsIn(realm: Realm, given: number, required: number): void {
  if (given < required) throw new realm.TypeError(`Missing argument: ${required} required`);
}

/** https://webidl.spec.whatwg.org/#js-DOMString. Unlike `String`, `concat` refuses a symbol. */
export function toStringIn(realm: Realm, value: unknown): string {
  return typeof value === "string"
    ? value
    : realm.String.prototype.concat.call("", value as string);
}

export function toOptionalStringIn(realm: Realm, value: unknown): string | undefined {
  return value === undefined ? value : toStringIn(realm, value);
}

/** The receiver check. A wrapper from any window passes it. */
export function requireWrapperSlots<T extends WrapperSlots<unknown>>(
  realm: Realm,
  receiver: unknown,
  name: T["brand"],
): T {
  const slots = findHidden<T>(receiver, name);
  if (!slots) throw new realm.TypeError(`"this" is not a ${name}`);
  return slots;
}

/** Gives `target` each attribute and operation of `source` that it does not define for itself. */
export function forwardMembers(realm: Realm, name: string, source: object, target: object): void {
  /** Every parameter is a string, and a member's length is the number that it requires. */
  function forward(member: Member, required: number, hasOptional?: boolean): Member {
    function forwarder(this: unknown): unknown {
      const { wrapped } = requireWrapperSlots(realm, this, name);
      requireArgumentsIn(realm, arguments.length, required);
      const strings: (string | undefined)[] = [];
      for (let i = 0; i < member.length; i++) strings.push(toStringIn(realm, arguments[i]));
      if (hasOptional) strings.push(toOptionalStringIn(realm, arguments[1]));
      return member.apply(wrapped, strings);
    }
    return Object.defineProperty(forwarder, "length", { value: member.length });
  }

  for (const key of Object.keys(source)) {
    if (Object.prototype.hasOwnProperty.call(target, key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    const { value, get, set } = descriptor;
    if (value) descriptor.value = forward(value, value.length, key === "delete" || key === "has");
    if (get) descriptor.get = forward(get, 0);
    if (set) descriptor.set = forward(set, 0);
    Object.defineProperty(target, key, descriptor);
  }
}

/** Makes `console.log` show what is wrapped. */
export function forwardInspect(name: string, prototype: object): void {
  defineHidden(prototype, Symbol.for("nodejs.util.inspect.custom"), function (this: unknown) {
    return findHidden<WrapperSlots<unknown>>(this, name)?.wrapped ?? `${name} {}`;
  });
}
