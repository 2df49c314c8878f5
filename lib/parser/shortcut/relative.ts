// The shortcut for a reference that keeps its base's authority. It joins the two as text.

import { Char, charAt } from "../../infra/char.js";
import { skip } from "../../infra/run.js";
import { hasHost, queryEndOf, type SerializedURL } from "../serialized-url.js";
import { MAX_LENGTH, PLAIN_PATH } from "./plain.js";
import { normalizeRest } from "./rest.js";

/** It is empty, is to be trimmed, or may have a scheme, a drive letter or an authority. */
const IN_DOUBT = /^(?:$|[\x00- ]|\/\/|[^/?#:]*:)/;

/** The URL, or null for "don't know". */
export function resolveOrdinaryReference(input: string, base: SerializedURL): SerializedURL | null {
  const { href, hostStart, hostEnd, pathStart } = base;
  let pathEnd = base.pathEnd;
  if (href.length + input.length > MAX_LENGTH || pathStart === pathEnd || !hasHost(base))
    return null;

  const first = charAt(input, 0);
  let joined;
  if (first === Char.NumberSign || first === Char.QuestionMark) {
    joined = href.slice(0, first === Char.NumberSign ? queryEndOf(base) : pathEnd) + input;
  } else {
    if (IN_DOUBT.test(input)) return null;
    const slash = first === Char.Solidus ? pathStart : href.lastIndexOf("/", pathEnd - 1);
    // The first segment is about to go, which a drive letter would not.
    if (slash === pathStart && charAt(href, pathStart + 2) === Char.Colon) return null;
    joined = href.slice(0, first === Char.Solidus ? slash : slash + 1) + input;
    pathEnd = skip(joined, slash, PLAIN_PATH);
  }
  return normalizeRest({ href: joined, hostStart, hostEnd, pathStart, pathEnd });
}
