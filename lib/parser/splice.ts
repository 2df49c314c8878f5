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
  const head = hasHost(url)
    ? url.href.slice(0, url.pathStart)
    : url.href.slice(0, url.hostEnd) + guardBefore(path);
  return {
    href: head + path + url.href.slice(url.pathEnd),
    hostStart: url.hostStart,
    hostEnd: url.hostEnd,
    pathStart: head.length,
    pathEnd: head.length + path.length,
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
