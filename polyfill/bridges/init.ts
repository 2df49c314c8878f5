import { isObject } from "../../lib/webidl/conversions.js";
import { define, type Host } from "../host.js";

/** The members of RequestInit, DeferredRequestInit and ResponseInit. A proxy may list none. */
const MEMBERS =
  "activateAfter body cache credentials duplex headers integrity keepalive method mode priority " +
  "redirect referrer referrerPolicy signal status statusText window";

/**
 * An object that reads as `init` does, and can be changed without changing it.
 *
 * A copy would not do. The host reads each member by name, so a member may be inherited, or a getter
 * that needs `init` as its receiver, and a getter that the host never asks for must not run.
 */
export function overlay(init: Host | null | undefined): Host {
  const view: Host = {};
  if (!isObject(init)) return view;

  const forward = (name: string, enumerable: boolean): void => {
    if (name in view) return;
    Object.defineProperty(view, name, {
      get: () => init[name],
      set: (value) => define(view, name, value, true),
      enumerable,
      configurable: true,
    });
  };
  for (const name in init) forward(name, true);
  // Hosts have members of their own, such as Node's `dispatcher`.
  for (let holder = init; holder; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) forward(name, false);
  }
  for (const name of MEMBERS.split(" ")) forward(name, false);
  return view;
}
