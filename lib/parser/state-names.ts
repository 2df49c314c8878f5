import type { State } from "./machine.js";

/** The standard's names, in the order of `State`. */
const STATE_NAMES = [
  "scheme start",
  "scheme",
  "no scheme",
  "special relative or authority",
  "path or authority",
  "relative",
  "relative slash",
  "special authority slashes",
  "special authority ignore slashes",
  "authority",
  "host",
  "hostname",
  "port",
  "file",
  "file slash",
  "file host",
  "path start",
  "path",
  "opaque path",
  "query",
  "fragment",
] as const;

/** A state of the basic URL parser, by its name in the standard. */
export type StateName = (typeof STATE_NAMES)[number];

export function nameOfState(state: State): StateName {
  return STATE_NAMES[state - 1];
}

export function stateNamed(name: StateName): State {
  const index = STATE_NAMES.indexOf(name);
  if (index < 0) throw new TypeError(`"${name}" is not a state of the URL parser`);
  return index + 1;
}
