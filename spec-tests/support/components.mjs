const COMPONENTS = [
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
];

export function componentsOf(url) {
  return url && Object.fromEntries(COMPONENTS.map((name) => [name, url[name]]));
}
