// https://url.spec.whatwg.org/#application/x-www-form-urlencoded

import { indexBefore } from "../infra/strings.js";
import { Length } from "../infra/tuning.js";
import { utf8PercentDecode } from "./decode.js";
import { URLENCODED_SET } from "./encode-sets.js";
import { utf8PercentEncode } from "./encode.js";

/** The standard's list of tuples, laid flat to save an array a tuple: name, value, name, value… */
export type TupleList = string[];

export function plusToSpace(input: string): string {
  return input.indexOf("+") < 0 ? input : input.replace(/\+/g, " ");
}

/** Encodes one name or value. */
export function urlencodedEncode(input: string): string {
  return utf8PercentEncode(input, URLENCODED_SET, true);
}

/** https://url.spec.whatwg.org/#concept-urlencoded-string-parser */
export function parseUrlencoded(input: string): TupleList {
  const output: TupleList = [];
  let size = 0;
  input = plusToSpace(input);
  for (const text of input.length > Length.Long ? input.split("&") : [input]) {
    const length = text.length;
    // The next "=" and "%" are looked for again only once they are behind us.
    let equals = -1;
    let percent = -1;
    for (let start = 0, end; start < length; start = end + 1) {
      end = indexBefore(text, "&", start, length);
      if (end === start) continue;
      if (equals < start) equals = indexBefore(text, "=", start, length);
      if (percent < start) percent = indexBefore(text, "%", start, length);
      const name = text.slice(start, equals < end ? equals : end);
      const value = equals < end ? text.slice(equals + 1, end) : "";
      output[size++] = percent < end && percent < equals ? utf8PercentDecode(name) : name;
      output[size++] = percent < end ? utf8PercentDecode(value) : value;
    }
  }
  return output;
}

/** https://url.spec.whatwg.org/#concept-urlencoded-serializer */
export function serializeUrlencoded(tuples: TupleList): string {
  let output = "";
  for (let i = 0; i < tuples.length; i += 2) {
    output += `${i > 0 ? "&" : ""}${urlencodedEncode(tuples[i])}=${urlencodedEncode(tuples[i + 1])}`;
  }
  return output;
}
