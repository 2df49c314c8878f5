// Putting a function of ours in front of one of the host's.

import { isOurs, markAsOurs } from "../lib/infra/mark.js";
import { attempt, define, findGlobal, read, type Host } from "./host.js";

export type Arguments = Host[string][];
export type HostFunction = (this: Host, ...args: Arguments) => unknown;

function ownKeys(holder: object): PropertyKey[] {
  const names: PropertyKey[] = Object.getOwnPropertyNames(holder);
  return Object.getOwnPropertySymbols ? names.concat(Object.getOwnPropertySymbols(holder)) : names;
}

/**
 * Replaces a function of the host, if it has one and lets us, with one that looks the same. A wrapper
 * from an earlier install, by any copy of this package, is left as it is.
 */
export function wrap(
  owner: Host | undefined,
  name: string,
  make: (original: HostFunction) => HostFunction,
): void {
  const original = read(owner, name) as HostFunction | undefined;
  if (typeof original !== "function" || isOurs(original)) return;

  const wrapper = make(original);
  for (const key of ownKeys(original)) {
    attempt(() =>
      Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key)!),
    );
  }
  // A subclass inherits its parent's static members.
  attempt(() => Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original)));
  markAsOurs(wrapper);
  attempt(() =>
    define(owner!, name, wrapper, Object.prototype.propertyIsEnumerable.call(owner, name)),
  );
}

/** Wraps a function so that `edit` can change its arguments in place, or throw, before it runs. */
export function editArguments(
  owner: Host | undefined,
  name: string,
  edit: (args: Arguments, receiver: Host) => void,
): void {
  wrap(
    owner,
    name,
    (original) =>
      function (...args) {
        edit(args, this);
        return original.apply(this, args);
      },
  );
}

/** Whether `host` is the global object of the class's realm. A sandbox only borrows the class. */
function owns(host: Host, hostClass: object): boolean {
  return (host === findGlobal() || host.globalThis === host) && hostClass instanceof host.Function;
}

/** Like `editArguments`, for a constructor. Making an instance of it must have no side effect. */
export function editConstructorArguments(
  host: Host,
  name: string,
  edit: (args: Arguments) => void,
  sampleArgument: unknown,
): void {
  wrap(host, name, (original) => {
    // A constructor in the style of ES5 fills in the `this` that it is given, and a subclass in that
    // style counts on it. A native one or a `class` refuses to be called.
    const isCallable = attempt(() => {
      original.call(Object.create(original.prototype), sampleArgument);
      return true;
    });
    const wrapper: HostFunction = function (...args) {
      edit(args);
      if (isCallable || !Object.prototype.isPrototypeOf.call(original.prototype, this))
        return original.apply(this, args);
      const instance = new (Function.prototype.bind.apply(
        original,
        [null].concat(args) as [null],
      ))() as object;
      // For a subclass. ES5 has no `new.target`, but `this` was made from its prototype.
      const prototype = Object.getPrototypeOf(this) as object;
      return prototype === original.prototype
        ? instance
        : Object.setPrototypeOf(instance, prototype);
    };
    wrapper.prototype = original.prototype;
    attempt(
      () => owns(host, original) && define(original.prototype, "constructor", wrapper, false),
    );
    return wrapper;
  });
}
