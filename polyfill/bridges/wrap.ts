// What the bridges to the host's network APIs share. Those APIs know only the host's own
// URLSearchParams, and would send any other as plain text.

import { URLSearchParams } from "../../lib/lite.js";
import { attempt, define, read, type Host } from "../host.js";

export const FORM_TYPE = "application/x-www-form-urlencoded;charset=UTF-8";

/** Marks a wrapper, so that no later run, from any copy of this package, wraps it again. */
const WRAPPED = "@@evergreen-url";

export type HostFunction = (this: Host, ...args: Host[string][]) => unknown;

/** Whether a body is a URLSearchParams: ours, the host's, or that of another copy. */
export function isForm(host: Host, body: unknown): boolean {
  const installed = read(host, "URLSearchParams") as unknown;
  return (
    body instanceof URLSearchParams ||
    (typeof installed === "function" && body instanceof installed) ||
    Object.prototype.toString.call(body) === "[object URLSearchParams]"
  );
}

/** Whether the host's `Request` takes an instance of `Params` for a form. */
export function requestKnows(host: Host, Params: Host[string]): boolean {
  return !!attempt(() => {
    const request = new host.Request("http://localhost/", {
      method: "POST",
      body: new Params("a=1"),
    });
    return /^application\/x-www-form-urlencoded/.test(request.headers.get("content-type"));
  });
}

/** Replaces a function of the host, if it has one and lets us, with one that looks the same. */
export function wrap(
  owner: Host | undefined,
  name: string,
  make: (original: HostFunction) => HostFunction,
): void {
  const original = read(owner, name) as (HostFunction & Host) | undefined;
  if (typeof original !== "function" || original[WRAPPED]) return;

  const wrapper = make(original);
  for (const key of Object.getOwnPropertyNames(original)) {
    attempt(() =>
      Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key)!),
    );
  }
  define(wrapper, WRAPPED, true, false);
  attempt(() =>
    define(owner!, name, wrapper, Object.prototype.propertyIsEnumerable.call(owner, name)),
  );
}

export function toArray(args: IArguments): Host[string][] {
  return Array.prototype.slice.call(args);
}
