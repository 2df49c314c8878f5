// Reading https://url.spec.whatwg.org/#application/x-www-form-urlencoded

import { Length } from "../infra/tuning.js";
import { utf8PercentDecode } from "./decode.js";

/** The standard's list of tuples, laid flat to save an array a tuple: name, value, name, value… */
export type TupleList = string[];

export function plusToSpace(input: string): string {
  return input.indexOf("+") < 0 ? input : input.replace(/\+/g, " ");
}

/**
 * https://url.spec.whatwg.org/#concept-urlencoded-string-parser, and so
 * https://url.spec.whatwg.org/#concept-urlencoded-parser
 */
export function parseUrlencoded(input: string): TupleList {
  input = plusToSpace(input);
  const output: TupleList = [];
  // On MuJS each search takes time in step with its place in the string, so long input is cut up first.
  if (input.length <= Length.Long) appendTuples(input, output);
  else for (const text of input.split("&")) appendTuples(text, output);
  return output;
}

function appendTuples(text: string, output: TupleList): void {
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
    output.push(
      percent < end && percent < equals ? utf8PercentDecode(name) : name,
      percent < end ? utf8PercentDecode(value) : value,
    );
  }
}
