// What our classes take over from the ones they replace.

import { URL } from "../../lib/classes/index.js";
import { attempt, define, read, type Host } from "../host.js";

interface HasInstance {
  (this: Host, value: unknown): boolean;
  /** The prototypes of all the classes that were replaced on the way to this one. */
  replaced?: object[];
}

/** `URL.createObjectURL` and `URL.revokeObjectURL` belong to the File API, and so to the host. */
export function adoptObjectURLs(hostClass: Host | undefined): void {
  for (const name of ["createObjectURL", "revokeObjectURL"]) {
    const method = read(hostClass, name) as unknown;
    if (typeof method === "function") define(URL, name, method.bind(hostClass), true);
  }
}

/** The prototypes of the classes that `owner` has replaced, the earliest first. */
export function replacedBy(owner: Host | undefined): Host[] {
  return attempt(() => (owner![Symbol.hasInstance as never] as HasInstance).replaced) || [];
}

/** Makes `instanceof` accept the objects that the host's own APIs go on making. */
export function adoptInstances(ours: Host, hostClass: Host | undefined): void {
  const key = typeof Symbol === "function" && Symbol.hasInstance;
  const prototype = read(hostClass, "prototype") as object | undefined;
  if (!key || !prototype) return;

  // Prototypes, not `instanceof`: two copies of this package may have replaced each other in turn.
  const replaced = replacedBy(ours).concat(replacedBy(hostClass), prototype);
  const hasInstance: HasInstance = function (value) {
    const isPrototypeOf = (candidate: object): boolean =>
      Object.prototype.isPrototypeOf.call(candidate, value as object);
    return isPrototypeOf(this.prototype) || (this === ours && replaced.some(isPrototypeOf));
  };
  hasInstance.replaced = replaced.filter((each, i) => replaced.indexOf(each) === i);
  Object.defineProperty(ours, key, { value: hasInstance, configurable: true });
}
