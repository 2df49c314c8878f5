// https://url.spec.whatwg.org/#application/x-www-form-urlencoded

import { utf8PercentDecode } from "./decode.js";
import { URLENCODED_SET } from "./encode-sets.js";
import { utf8PercentEncode } from "./encode.js";

/** The standard's list of tuples, laid flat to save an array a tuple: name, value, name, value… */
export type TupleList = string[];

const PLUS = /\+/g;

/** Decodes one name or value. */
export function urlencodedDecode(input: string): string {
  if (input.indexOf("+") >= 0) input = input.replace(PLUS, " ");
  return input.indexOf("%") < 0 ? input : utf8PercentDecode(input);
}

/** Encodes one name or value. */
export function urlencodedEncode(input: string): string {
  return utf8PercentEncode(input, URLENCODED_SET, true);
}

/** https://url.spec.whatwg.org/#concept-urlencoded-string-parser */
export function parseUrlencoded(input: string): TupleList {
  const output: TupleList = [];
  for (const sequence of input.split("&")) {
    if (sequence === "") continue;
    const equals = sequence.indexOf("=");
    if (equals < 0) output.push(urlencodedDecode(sequence), "");
    else
      output.push(
        urlencodedDecode(sequence.slice(0, equals)),
        urlencodedDecode(sequence.slice(equals + 1)),
      );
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
