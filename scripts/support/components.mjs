import * as components from "../../build/lib/conformance/components.js";

export const { COMPONENTS, SETTERS } = components;

/** Null, for input that did not parse, stays null. */
export function componentsOf(url) {
  return url && components.componentsOf(url);
}
