// Gives classes the property attributes and function names that Web IDL prescribes. Names are set
// here because compiling to ES5 and minifying both lose them.

import { TO_STRING_TAG } from "./symbols.js";

/** Defines a property that is not enumerable. */
export function defineHidden(
  target: object,
  key: PropertyKey | false | undefined,
  value: unknown,
): void {
  if (key)
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: false,
      configurable: true,
    });
}

function setName(member: unknown, name: string): void {
  if (typeof member !== "function" || member.name === name) return;
  const descriptor = Object.getOwnPropertyDescriptor(member, "name");
  if (!descriptor || descriptor.configurable)
    Object.defineProperty(member, "name", { value: name, configurable: true });
}

/** Makes members enumerable, and names their functions. */
export function exposeMembers(target: object, keys: string[]): void {
  for (const key of keys) {
    const { value, get, set } = Object.getOwnPropertyDescriptor(target, key)!;
    setName(value, key);
    setName(get, `get ${key}`);
    setName(set, `set ${key}`);
    Object.defineProperty(target, key, { enumerable: true });
  }
}

/** https://webidl.spec.whatwg.org/#interface-prototype-object */
export function definePrototype(prototype: object, name: string): void {
  exposeMembers(
    prototype,
    Object.getOwnPropertyNames(prototype).filter((key) => key !== "constructor"),
  );
  if (TO_STRING_TAG)
    Object.defineProperty(prototype, TO_STRING_TAG, { value: name, configurable: true });
}

/** https://webidl.spec.whatwg.org/#interface-object */
export function defineInterface(
  constructor: { prototype: object },
  name: string,
  statics: string[],
): void {
  setName(constructor, name);
  exposeMembers(constructor, statics);
  Object.defineProperty(constructor, "prototype", { writable: false });
  definePrototype(constructor.prototype, name);
}
