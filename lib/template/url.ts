import { serializeParams, type SearchParamsLike } from "../infra/search-params.js";
import { refuse } from "./errors.js";
import { findHoles, Place, type Hole } from "./holes.js";
import { checkPiece, writeBase, writeValue } from "./values.js";

type Scalar = string | number | bigint | boolean;

/** What the tag `url` takes. Which of these fits depends on where it stands. */
export type TemplateValue =
  Scalar | readonly Scalar[] | { readonly href: string } | SearchParamsLike;

/* eslint-disable no-restricted-globals -- WeakMap is used only where it exists */
const KNOWN = typeof WeakMap === "function" ? new WeakMap<object, Hole[]>() : null;
/* eslint-enable no-restricted-globals */

/** A template in the source is the same frozen array on every call, so it is read only once. */
function holesOf(texts: readonly string[]): Hole[] {
  let holes = KNOWN && KNOWN.get(texts);
  if (holes) return holes;
  // An escape that is not valid, as in "C:\users", leaves its text undefined.
  if (!Array.isArray(texts) || texts.indexOf(undefined) >= 0)
    throw new TypeError("url must be the tag of a valid template");
  holes = findHoles(texts);
  if (KNOWN && Object.isFrozen(texts)) KNOWN.set(texts, holes);
  return holes;
}

/**
 * Writes a URL, absolute or relative, in which each value is data in the component where it stands.
 *
 *     url`https://api.test/users/${"a/b"}?q=${"x&y"}`; // "https://api.test/users/a%2Fb?q=x%26y"
 *     url`${new URL("https://api.test/v1/")}/users/${7}`; // "https://api.test/v1/users/7"
 *
 * Throws a `TypeError` where a value would change where the URL leads, as ".." would in a path. The
 * template's own text is trusted.
 */
export function url(texts: TemplateStringsArray, ...values: TemplateValue[]): string;
export function url(texts: TemplateStringsArray): string {
  const holes = holesOf(texts);
  let result = texts[0];
  /** What stands before the value in its label, segment or parameter. */
  let piece = "";
  for (let number = 1; number <= holes.length; number++) {
    const { place, before, after, next } = holes[number - 1];
    let value: unknown = arguments[number];
    const pairs = place === Place.Query ? serializeParams(value) : undefined;
    piece += before;
    if (place === Place.Base) {
      result += writeBase(value, after!);
    } else if (pairs !== undefined) {
      if (piece !== "" || after !== "") refuse(number, "is a URLSearchParams within a parameter");
      result += pairs;
    } else {
      if (place === Place.Path && Array.isArray(value)) {
        if (value.length === 0) refuse(number, "is an empty array");
        // Each item ends a segment, but for the last, which is like any other value.
        // They are joined at once, since `+=` copies the whole string on goja.
        const segments: string[] = [];
        for (const item of value.slice(0, -1)) {
          const segment = writeValue(item, place, number);
          checkPiece(piece, segment, "", place, number);
          segments.push(`${segment}/`);
          piece = "";
        }
        result += segments.join("");
        value = value[value.length - 1];
      }
      const text = writeValue(value, place, number);
      if (after !== null) checkPiece(piece, text, after, place, number);
      result += text;
      piece = after === null ? piece + text : "";
    }
    result += next;
  }
  return result;
}
