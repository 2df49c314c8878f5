// Puts a new path, query or fragment into an href.

import { hasHost, queryEndOf, type SerializedURL } from "./serialized-url.js";
import { guardBefore } from "./serializer.js";

/** `href` must be the same as far as the end of the path. */
export function withHref(
  { hostStart, hostEnd, pathStart, pathEnd }: SerializedURL,
  href: string,
): SerializedURL {
  return { href, hostStart, hostEnd, pathStart, pathEnd };
}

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

export function withQuery(url: SerializedURL, query: string | null): SerializedURL {
  const head = url.href.slice(0, url.pathEnd);
  const tail = url.href.slice(queryEndOf(url));
  return withHref(url, (query === null ? head : `${head}?${query}`) + tail);
}

export function withFragment(url: SerializedURL, fragment: string | null): SerializedURL {
  const head = url.href.slice(0, queryEndOf(url));
  return withHref(url, fragment === null ? head : `${head}#${fragment}`);
}
