import type { ParsedURL } from "./record.js";
import type { SerializedURL } from "./serialized-url.js";

/** https://url.spec.whatwg.org/#concept-url-serializer */
export function serialize(url: ParsedURL): SerializedURL {
  const { host, port, path, query, fragment } = url;
  let href =
    url.scheme + (host === null ? ":" : `://${serializeCredentials(url.username, url.password)}`);
  const hostStart = href.length;
  if (host !== null) href += host;
  const hostEnd = href.length;
  if (host === null) href += url.hasOpaquePath ? "" : guardBefore(path);
  else if (port !== null) href += `:${port}`;
  const pathStart = href.length;
  href += path;
  const pathEnd = href.length;
  if (query !== null) href += `?${query}`;
  if (fragment !== null) href += `#${fragment}`;
  return { href, hostStart, hostEnd, pathStart, pathEnd };
}

/** What stands between "//" and the host. */
export function serializeCredentials(username: string, password: string): string {
  if (password !== "") return `${username}:${password}@`;
  return username && `${username}@`;
}

/** In a URL with no host, "/." keeps a path that starts with "//" from being read back as one. */
export function guardBefore(path: string): string {
  return path.slice(0, 2) === "//" ? "/." : "";
}
