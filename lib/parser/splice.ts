// Puts a new path, query or fragment into an href.

import { hasHost, queryEndOf, type SerializedURL } from "./serialized-url.js";
import { guardBefore } from "./serializer.js";

type Href = Pick<SerializedURL, "href" | "pathEnd">;

export function withPath(url: SerializedURL, path: string): SerializedURL {
  const { href, hostStart, hostEnd } = url;
  const head = hasHost(url)
    ? href.slice(0, url.pathStart)
    : href.slice(0, hostEnd) + guardBefore(path);
  // The last step of the path start state: without a host, a path is never empty.
  if (path === "" && !hasHost(url)) path = "/";
  const pathStart = head.length;
  return {
    href: head + path + href.slice(url.pathEnd),
    hostStart,
    hostEnd,
    pathStart,
    pathEnd: pathStart + path.length,
  };
}

/** The new href. No offset changes. */
export function withQuery(url: Href, query: string | null): string {
  const head = url.href.slice(0, url.pathEnd);
  return (query === null ? head : `${head}?${query}`) + url.href.slice(queryEndOf(url));
}

/** The new href. No offset changes. */
export function withFragment(url: Href, fragment: string | null): string {
  const head = url.href.slice(0, queryEndOf(url));
  return fragment === null ? head : `${head}#${fragment}`;
}
