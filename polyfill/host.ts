// Reading and writing the host's globals, which may be missing, lazy, throwing or frozen.

/** A global object. Nothing about its members can be taken on trust. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Host = Record<string, any>;

declare const self: Host | undefined;
declare const window: Host | undefined;
declare const global: Host | undefined;
/** The top-level `this`, in the script builds only. */
declare const scriptThis: Host | undefined;
declare const __evergreenGlobal__: Host | undefined;

/** The global object, found without `eval`, which a content security policy may forbid. */
export function findGlobal(): Host | undefined {
  if (typeof globalThis === "object" && globalThis) return globalThis;
  if (typeof self === "object" && self) return self;
  if (typeof window === "object" && window) return window;
  if (typeof global === "object" && global) return global;
  if (typeof scriptThis === "object" && scriptThis) return scriptThis;

  // In most bare shells, a global name is looked up through Object.prototype with the global as `this`.
  const found = attempt(() => {
    Object.defineProperty(Object.prototype, "__evergreenGlobal__", {
      get(this: Host) {
        return this;
      },
      configurable: true,
    });
    return __evergreenGlobal__;
  });
  delete (Object.prototype as Host).__evergreenGlobal__;
  return found;
}

/** The result of `action`, or undefined if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function read(host: Host | undefined, name: string): Host[string] {
  return attempt(() => host![name]);
}

export function canDefine(host: Host, name: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(host, name);
  return descriptor
    ? !!(descriptor.configurable || descriptor.writable)
    : Object.isExtensible(host);
}

/** Defines a property as the platform does, without running a getter or a setter that is there. */
export function define(host: Host, name: string, value: unknown, enumerable: boolean): void {
  const descriptor = Object.getOwnPropertyDescriptor(host, name);
  // A global that was declared with `var` keeps its attributes.
  if (descriptor && !descriptor.configurable) host[name] = value;
  else Object.defineProperty(host, name, { value, writable: true, configurable: true, enumerable });
}
