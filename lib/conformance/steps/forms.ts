// The steps of `new URLSearchParams(query)`, and of writing it out again.

import { URLSearchParams } from "../../index.js";
import { utf8PercentDecode } from "../../percent-encoding/decode.js";
import { FORM, traceDecoding, traceEncoding } from "./encoding.js";
import { algorithm, nameOf, oddCharacters, type Trace } from "./step.js";

const CONSTRUCTOR = algorithm("https://url.spec.whatwg.org/#dom-urlsearchparams-urlsearchparams");
export const FORM_PARSER = algorithm("https://url.spec.whatwg.org/#concept-urlencoded-parser");
const ANY_CHARACTER = { ...FORM_PARSER, isFallback: true };
const SERIALIZER = algorithm("https://url.spec.whatwg.org/#concept-urlencoded-serializer", {
  mark: "serialized",
});
const SPACE = { ...SERIALIZER, mark: "encoding" } as const;

export function traceForm(trace: Trace, query: string): void {
  trace.take(FORM_PARSER, "a form");
  if (query[0] === "?")
    trace.take(CONSTRUCTOR, 'a form that starts with "?"', query[1] === "?" && "two");

  const sequences = query.replace(/^\?/, "").split("&");
  for (const [i, sequence] of sequences.entries()) {
    if (sequence === "") {
      const place = i === 0 ? "first" : i === sequences.length - 1 ? "last" : "inside";
      if (sequences.length > 1) trace.take(FORM_PARSER, "an empty pair in a form", place);
      continue;
    }
    const [name, ...rest] = sequence.split("=");
    if (rest.length === 0) trace.take(FORM_PARSER, 'a pair with no "="');
    else if (rest.length > 1) trace.take(FORM_PARSER, 'a pair with a second "="');
    else trace.take(FORM_PARSER, "a name and a value", !name && "no name", !rest[0] && "no value");
    traceText(trace, name, "in a name");
    traceText(trace, rest.join("="), "in a value");
  }

  const pairs = [...new URLSearchParams(query)];
  if (pairs.length > 1)
    trace.take(FORM_PARSER, "several pairs", pairs[0][0] === pairs[1][0] && "a repeated name");
  for (const [i, pair] of pairs.entries()) {
    trace.take(
      SERIALIZER,
      "a pair",
      i > 0 && "a later one",
      !pair[0] && "no name",
      !pair[1] && "no value",
    );
    const text = pair.join("");
    if (text.includes(" ")) trace.take(SPACE, "a space in a form");
    traceEncoding(trace, text.replaceAll(" ", ""), FORM);
  }
}

function traceText(trace: Trace, text: string, place: string): void {
  if (text.includes("+"))
    trace.take(FORM_PARSER, '"+" in a form', place, /\+.*\+/.test(text) && "two");
  trace.take(ANY_CHARACTER, "{} in a form", ...oddCharacters(text).map(nameOf));
  traceDecoding(trace, text);

  const decoded = utf8PercentDecode(text);
  if (decoded[0] === "\ufeff") trace.take(FORM_PARSER, "a byte-order mark in a form", place);
  if (!/%[0-9a-f]{2}/i.test(text)) return;
  trace.take(
    FORM_PARSER,
    "a percent-encoded byte in a form",
    place,
    ...oddCharacters(decoded).map(nameOf),
  );
  const replaced = decoded.split("\ufffd").length - 1;
  if (replaced > 0) {
    const lead = /%[89a-f][0-9a-f]/i.exec(text)?.[0].toUpperCase() ?? false;
    trace.take(
      FORM_PARSER,
      "bytes that are not UTF-8 in a form",
      lead,
      `${Math.min(replaced, 4)} replaced`,
    );
  }
}
