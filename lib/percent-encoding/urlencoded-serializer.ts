// Writing https://url.spec.whatwg.org/#application/x-www-form-urlencoded
//
// `encodeURIComponent` differs from the standard's encoding only for a space, and in leaving "!'()~" alone.

/* eslint-disable no-restricted-globals -- the engine tests hold each engine's built-in to our own code */

import { fromCodePoint } from "../infra/strings.js";
import { Count, IS_INTERPRETED } from "../infra/tuning.js";
import { URLENCODED_SET } from "./encode-sets.js";
import { utf8PercentEncode } from "./encode.js";
import type { TupleList } from "./urlencoded.js";

/** Finds all but the printable ASCII characters on which the two agree. */
const NOT_FOR_BUILT_IN = /[^"-&*-}]/;

/** Encodes one name or value. */
export function urlencodedEncode(input: string): string {
  // For a link, with its many escapes, the built-in takes half the time even on V8.
  if (input.length > 24 && !NOT_FOR_BUILT_IN.test(input)) return encodeURIComponent(input);
  return utf8PercentEncode(input, URLENCODED_SET, true);
}

/** Without a JIT the built-in is several times as fast for any text. MuJS's gets a surrogate pair wrong. */
function prefersBuiltIn(): boolean {
  const sample = `\x00*\xe9\u20ac${fromCodePoint(0x1f4a9)}`;
  try {
    return IS_INTERPRETED && encodeURIComponent(sample) === "%00*%C3%A9%E2%82%AC%F0%9F%92%A9";
  } catch {
    return false;
  }
}

const PREFERS_BUILT_IN = /*#__PURE__*/ prefersBuiltIn();

/** https://url.spec.whatwg.org/#concept-urlencoded-serializer, for scalar value strings from `start` on. */
export function serializeUrlencoded(tuples: TupleList, start?: number): string {
  if (!PREFERS_BUILT_IN) return join(tuples, start || 0, urlencodedEncode);
  let output = join(tuples, start || 0, encodeURIComponent);
  if (/[!'()~]/.test(output)) output = output.replace(/[!'()~]/g, urlencodedEncode);
  return output.indexOf("%20") < 0 ? output : output.split("%20").join("+");
}

function join(tuples: TupleList, start: number, encode: (text: string) => string): string {
  if (tuples.length - start > 2 * Count.Pairs) {
    const pieces: string[] = [];
    for (let i = start; i < tuples.length; i += 2 * Count.Pairs)
      pieces.push(join(tuples.slice(i, i + 2 * Count.Pairs), 0, encode));
    return pieces.join("&");
  }
  let output = "";
  for (let i = start; i < tuples.length; i += 2)
    output += `${i > start ? "&" : ""}${encode(tuples[i])}=${encode(tuples[i + 1])}`;
  return output;
}
