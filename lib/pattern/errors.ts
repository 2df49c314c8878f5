import { Component, COMPONENT_NAMES } from "./components.js";

/** Throws the `TypeError` for a fault at `index` of a pattern string. */
export type Fail = (index: number, reason: string) => never;

export function failIn(component: Component, input: string): Fail {
  return (index, reason) => {
    // Errors end up in logs, where a password should not.
    const quoted = component === Component.Password ? "" : ` ${JSON.stringify(input)}`;
    throw new TypeError(
      `Invalid ${COMPONENT_NAMES[component]} pattern${quoted} at index ${index}: ${reason}`,
    );
  };
}

export function needsFullEntry(subject: string): string {
  return `the lite build cannot read a non-ASCII ${subject}; use the full "evergreen-url/pattern"`;
}
