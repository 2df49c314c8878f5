// A window's object is a wrapper around an instance of the main entry's class, which does the work.
//
// Each error and result comes from the realm that whatwg-url takes it from: the window's for a wrong
// receiver, a missing argument and an iterator, and this module's for the rest. Web IDL would have
// the window's for all. But under Vitest a test runs outside the window, where a window's `TypeError`
// or array would fail the `instanceof` and `toStrictEqual` that pass with whatwg-url.

import { defineHidden } from "../webidl/interface.js";
import { SLOTS } from "../webidl/slots.js";

/** The built-ins that we take from a window. */
export type Realm = Pick<typeof globalThis, "Array" | "Object" | "TypeError">;

export interface WrapperSlots<T> {
  /** The name of the interface. */
  readonly wrapperOf: string;
  readonly wrapped: T;
}

type Member = (this: unknown, ...args: unknown[]) => unknown;

export function requireArgumentsIn(realm: Realm, given: number, required: number): void {
  if (given < required) throw new realm.TypeError(`Missing argument: ${required} required`);
}

function findWrapperSlots(value: unknown, name: string): WrapperSlots<unknown> | undefined {
  if (!value || !Object.prototype.hasOwnProperty.call(value, SLOTS)) return undefined;
  const slots = (value as Record<typeof SLOTS, WrapperSlots<unknown>>)[SLOTS];
  return slots.wrapperOf === name ? slots : undefined;
}

/** The receiver check. A wrapper from any window passes it. */
export function requireWrapperSlots<T extends WrapperSlots<unknown>>(
  realm: Realm,
  receiver: unknown,
  name: T["wrapperOf"],
): T {
  const slots = findWrapperSlots(receiver, name);
  if (!slots) throw new realm.TypeError(`"this" is not a ${name}`);
  return slots as T;
}

/** Gives `target` each attribute and operation of `source` that it does not define for itself. */
export function forwardMembers(realm: Realm, name: string, source: object, target: object): void {
  function forward(member: Member, required: number): Member {
    function forwarder(this: unknown): unknown {
      const { wrapped } = requireWrapperSlots(realm, this, name);
      requireArgumentsIn(realm, arguments.length, required);
      return member.apply(wrapped, arguments as never);
    }
    return Object.defineProperty(forwarder, "length", { value: member.length });
  }

  for (const key of Object.keys(source)) {
    if (Object.prototype.hasOwnProperty.call(target, key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    const { value, get, set } = descriptor;
    // An operation's length is the number of arguments that it requires.
    if (value) descriptor.value = forward(value, value.length);
    if (get) descriptor.get = forward(get, 0);
    if (set) descriptor.set = forward(set, 0);
    Object.defineProperty(target, key, descriptor);
  }
}

/** Makes `console.log` show what is wrapped. */
export function forwardInspect(name: string, prototype: object): void {
  defineHidden(prototype, Symbol.for("nodejs.util.inspect.custom"), function (this: unknown) {
    return findWrapperSlots(this, name)?.wrapped ?? `${name} {}`;
  });
}
