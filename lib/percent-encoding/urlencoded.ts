// Reading https://url.spec.whatwg.org/#application/x-www-form-urlencoded

import { IS_HERMES, Length } from "../infra/tuning.js";
import { utf8PercentDecode } from "./decode.js";

/** The standard's list of tuples, laid flat to save an array a tuple: name, value, name, value… */
export type TupleList = string[];

export function plusToSpace(input: string): string {
  if (input.indexOf("+") < 0) return input;
  // Hermes takes four times as long for `replace`, which is the faster on V8.
  return IS_HERMES ? input.split("+").join(" ") : input.replace(/\+/g, " ");
}

/**
 * https://url.spec.whatwg.org/#concept-urlencoded-string-parser, and so
 * https://url.spec.whatwg.org/#concept-urlencoded-parser
 */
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
