// The eight components. What the standard keeps by name is kept here in lists, in this order.

export const enum Component {
  Protocol,
  Username,
  Password,
  Hostname,
  Port,
  Pathname,
  Search,
  Hash,
}

export const COMPONENT_NAMES = [
  "protocol",
  "username",
  "password",
  "hostname",
  "port",
  "pathname",
  "search",
  "hash",
] as const;

/** A string for each component that exists. */
export type Components = (string | undefined)[];

/** Gives each component of a URL, in the form that a pattern is matched against. */
export type ComponentReader = (component: Component) => string;
