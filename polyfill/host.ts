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
  // A module wrapper may pass an object of its own under any of these names.
  const candidates = [
    typeof globalThis === "object" && globalThis,
    typeof self === "object" && self,
    typeof window === "object" && window,
    typeof global === "object" && global,
    typeof scriptThis === "object" && scriptThis,
  ];
  for (const candidate of candidates) {
    if (candidate && isGlobal(candidate)) return candidate;
  }
  // In most engines, a variable is looked up through Object.prototype with the global as `this`.
  return readAsVariable(Object.prototype, {
    get(this: Host) {
      return this;
    },
  });
}

/** `target`, or else the global object. */
export function findHost(target: unknown = findGlobal()): Host {
  if (Object(target) === target) return target as Host;
  throw new TypeError("evergreen-url has nowhere to install: pass the global object as `target`");
}

function isGlobal(candidate: Host): boolean {
  if (read(candidate, "Math") !== Math) return false;
  if (read(candidate, "globalThis") === candidate || !Object.isExtensible(candidate)) return true;
  // A stand-in may have been given copies of the built-ins, but its properties are not variables.
  return readAsVariable(candidate, { value: candidate }) === candidate;
}

/** Gives `holder` a property for a moment, and reads the variable of the same name. */
function readAsVariable(holder: Host, descriptor: PropertyDescriptor): Host | undefined {
  const name = "__evergreenGlobal__";
  descriptor.configurable = true;
  const found = attempt(() => {
    Object.defineProperty(holder, name, descriptor);
    // Without `typeof`, Closure Compiler refuses a variable that nothing declares.
    return typeof __evergreenGlobal__ === "object" ? __evergreenGlobal__ : undefined;
  });
  attempt(() => delete holder[name]);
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

/** Defines a global, and says whether that could be done. */
export function exposeGlobal(name: string, value: unknown): boolean {
  const host = findGlobal();
  if (!host || !canDefine(host, name)) return false;
  define(host, name, value, false);
  return true;
}
