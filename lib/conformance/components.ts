// The one list of a URL's components, for the tools, the tests and the playground.

/** The attributes of the `URL` class that are strings, in the order of its IDL. */
export const COMPONENTS = [
  "href",
  "origin",
  "protocol",
  "username",
  "password",
  "host",
  "hostname",
  "port",
  "pathname",
  "search",
  "hash",
] as const;

export type Component = (typeof COMPONENTS)[number];
export type Setter = Exclude<Component, "origin">;

export const SETTERS: readonly Setter[] = COMPONENTS.filter((name) => name !== "origin");

export function componentsOf(url: Record<Component, string>): Record<string, string> {
  return Object.fromEntries(COMPONENTS.map((name) => [name, url[name]]));
}
