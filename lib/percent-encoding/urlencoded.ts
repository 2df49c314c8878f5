// https://url.spec.whatwg.org/#application/x-www-form-urlencoded

import { fromCodePoint } from "../infra/strings.js";
import { IS_HERMES, IS_INTERPRETED, Length } from "../infra/tuning.js";
import { utf8PercentDecode } from "./decode.js";
import { URLENCODED_SET } from "./encode-sets.js";
import { utf8PercentEncode } from "./encode.js";

/** The standard's list of tuples, laid flat to save an array a tuple: name, value, name, value… */
export type TupleList = string[];

export function plusToSpace(input: string): string {
  if (input.indexOf("+") < 0) return input;
  // Hermes takes four times as long for `replace`, which is the faster on V8.
  return IS_HERMES ? input.split("+").join(" ") : input.replace(/\+/g, " ");
}

/** Encodes one name or value. */
export function urlencodedEncode(input: string): string {
  return utf8PercentEncode(input, URLENCODED_SET, true);
}

/** https://url.spec.whatwg.org/#concept-urlencoded-string-parser */
export function parseUrlencoded(input: string): TupleList {
  if (input === "") return [];
  input = plusToSpace(input);
  // Hermes is far slower to add to an array than to store in it, so it starts with room for most lists.
  const output = IS_HERMES ? ["", "", "", "", "", "", "", "", "", "", "", "", "", "", "", ""] : [];
  let size = 0;
  if (input.length <= Length.Long) size = storeTuples(input, output, size);
  else for (const text of input.split("&")) size = storeTuples(text, output, size);
  if (size < output.length) output.length = size;
  return output;
}

/** Stores the tuples of `text` from index `size` on, and returns the new size. */
function storeTuples(text: string, output: TupleList, size: number): number {
  const length = text.length;
  // The next "=" and "%" are looked for again only once they are behind us.
  let equals = -1;
  let percent = -1;
  for (let start = 0, end; start < length; start = end + 1) {
    end = text.indexOf("&", start);
    if (end < 0) end = length;
    if (end === start) continue;
    if (equals < start && (equals = text.indexOf("=", start)) < 0) equals = length;
    if (percent < start && (percent = text.indexOf("%", start)) < 0) percent = length;
    const name = text.substring(start, equals < end ? equals : end);
    const value = equals < end ? text.substring(equals + 1, end) : "";
    output[size++] = percent < end && percent < equals ? utf8PercentDecode(name) : name;
    output[size++] = percent < end ? utf8PercentDecode(value) : value;
  }
  return size;
}

/* eslint-disable no-restricted-globals -- `encodeURIComponent` is tried out before it is used */

/** MuJS gets a surrogate pair wrong. The engine tests hold the others' built-in to our own code. */
function encodesRightly(): boolean {
  try {
    return (
      encodeURIComponent(`\x00*\xe9\u20ac${fromCodePoint(0x1f4a9)}`) ===
      "%00*%C3%A9%E2%82%AC%F0%9F%92%A9"
    );
  } catch {
    return false;
  }
}

const USES_BUILT_IN = /*#__PURE__*/ (() => IS_INTERPRETED && encodesRightly())();

/** https://url.spec.whatwg.org/#concept-urlencoded-serializer, for the scalar value strings from `start` on. */
export function serializeUrlencoded(tuples: TupleList, start?: number): string {
  if (!USES_BUILT_IN) return join(tuples, start || 0, urlencodedEncode);
  // The built-in is several times as fast. It differs only for a space, and in leaving these five alone.
  let output = join(tuples, start || 0, encodeURIComponent);
  if (/[!'()~]/.test(output)) output = output.replace(/[!'()~]/g, (mark) => urlencodedEncode(mark));
  return output.indexOf("%20") < 0 ? output : output.split("%20").join("+");
}

function join(tuples: TupleList, start: number, encode: (text: string) => string): string {
  let output = "";
  // On goja "+=" copies both sides, so long output is joined from pieces.
  let pieces: string[] | undefined;
  for (let i = start; i < tuples.length; i += 2) {
    output += `${i > start ? "&" : ""}${encode(tuples[i])}=${encode(tuples[i + 1])}`;
    if (output.length > Length.Long) {
      (pieces = pieces || []).push(output);
      output = "";
    }
  }
  return pieces ? pieces.join("") + output : output;
}
