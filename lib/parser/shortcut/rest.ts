// Finishes a URL whose authority is known. It percent-encodes, and removes "." and "..". It gives up on
// anything rarer, such as a tab, a backslash or "%2e".

import { Char, charAt } from "../../infra/char.js";
import { skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import {
  FRAGMENT_SET,
  PATH_SET,
  QUERY_SET,
  SPECIAL_QUERY_SET,
} from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { endsPath } from "../machine.js";
import { isSpecialScheme } from "../record.js";
import { schemeOf, type SerializedURL } from "../serialized-url.js";
import { hasTabOrNewline } from "../strip.js";
import { hrefUpTo, replace, type HrefWriter } from "./href-writer.js";
import { PLAIN_TAIL, PLAIN_PATH } from "./plain.js";

/**
 * `url.href` is the input, which is known to be serialized up to `url.pathEnd`. This sets both to their
 * final values. It returns `url`, or null for "don't know".
 */
export function normalizeRest(url: SerializedURL): SerializedURL | null {
  const { href: input, pathStart } = url;
  const length = input.length;
  let end = url.pathEnd;
  if (end === length && end > pathStart) return url;

  const writer: HrefWriter = { input, href: "", copied: 0 };
  for (let c; !endsPath((c = charAt(input, end))); end = skip(input, end, PLAIN_PATH)) {
    const goesOn =
      c === Char.Solidus ? removeDotSegment(writer, end, pathStart) : encodeAt(writer, end, c);
    if (!goesOn) return null;
    end = writer.copied;
  }
  if (end === pathStart && isSpecialScheme(schemeOf(url))) replace(writer, end, end, "/");
  url.pathEnd = writer.href.length + end - writer.copied;

  if (end < length && skip(input, end, PLAIN_TAIL) < length) {
    if (hasTabOrNewline(input) || charAt(input, length - 1) <= Char.Space) return null;
    const queryEnd = indexBefore(input, "#", end, length);
    const querySet = isSpecialScheme(schemeOf(url)) ? SPECIAL_QUERY_SET : QUERY_SET;
    // The "?" and the "#" go along, as neither is in the set for what it starts.
    replace(writer, end, queryEnd, utf8PercentEncode(input.slice(end, queryEnd), querySet));
    replace(writer, queryEnd, length, utf8PercentEncode(input.slice(queryEnd), FRAGMENT_SET));
  }
  if (writer.copied > 0) url.href = hrefUpTo(writer, length);
  return url;
}

/** Encodes `c`, which is at `start`, and all after it that is not ASCII. */
function encodeAt(writer: HrefWriter, start: number, c: Char): boolean {
  const input = writer.input;
  let end = start + 1;
  if (c < Char.Space || c === Char.ReverseSolidus || c === Char.VerticalLine) return false;
  if (c === Char.Space && end === input.length) return false;
  while (charAt(input, end) > Char.Delete) end++;
  replace(writer, start, end, utf8PercentEncode(input.slice(start, end), PATH_SET));
  return true;
}

function removeDotSegment(writer: HrefWriter, slash: number, pathStart: number): boolean {
  const input = writer.input;
  const isDouble = charAt(input, slash + 2) === Char.FullStop;
  const end = slash + (isDouble ? "/.." : "/.").length;
  const next = charAt(input, end);
  if (charAt(input, slash + 1) !== Char.FullStop || (next !== Char.Solidus && !endsPath(next)))
    return false;

  let href = hrefUpTo(writer, slash);
  if (isDouble && href.length > pathStart) {
    // The segment to remove may be a drive letter, which stays in a file URL.
    if (href.length === pathStart + "/C:".length && href.slice(-1) === ":") return false;
    href = href.slice(0, href.lastIndexOf("/"));
  }
  writer.href = next === Char.Solidus ? href : `${href}/`;
  writer.copied = end;
  return true;
}
