// The steps of the host parser.

import { parseURL } from "../../index.js";
import { utf8PercentDecode } from "../../percent-encoding/decode.js";
import { HOST_FIELDS, traceIPv4, traceIPv6, type Fatal } from "./addresses.js";
import { traceDomain } from "./domains.js";
import { C0_CONTROL, traceDecoding, traceEncoding } from "./encoding.js";
import { algorithm, nameOf, oddCharacters, type Trace } from "./step.js";

const HOST = algorithm("https://url.spec.whatwg.org/#concept-host-parser", HOST_FIELDS);
const OPAQUE = algorithm("https://url.spec.whatwg.org/#concept-opaque-host-parser", HOST_FIELDS);
const ANY_CHARACTER = { ...OPAQUE, isFallback: true };
const FORBIDDEN = algorithm("https://url.spec.whatwg.org/#forbidden-host-code-point", HOST_FIELDS);

const FORBIDDEN_IN_ANY_HOST = /[\0 #/:<>?@[\\\]^|]/g;

/** `fatal` is the error that the host parser gave, if any. */
export function traceHost(trace: Trace, text: string, fatal?: Fatal): void {
  if (text[0] === "[") {
    trace.take(HOST, "a host in brackets");
    if (!text.endsWith("]"))
      return trace.take(
        HOST,
        'an IPv6 address with no "]"',
        parseURL(`a://${text.slice(0, -1)}]`) !== null && "in place of its last character",
        parseURL(`a://${text}]`) !== null && "and no other fault",
      );
    return traceIPv6(trace, text, parseURL(`a://${text}`)?.host as number[] | null, fatal);
  }

  const isOpaque = trace.kind === "non-special";
  const domain = isOpaque ? text : utf8PercentDecode(text);
  const forbidden = domain.match(FORBIDDEN_IN_ANY_HOST)?.map(nameOf);
  if (forbidden) trace.take(FORBIDDEN, "{}, which no host may have", ...forbidden);
  if (isOpaque) {
    trace.take(
      OPAQUE,
      "an opaque host",
      /[A-Z]/.test(text) && "uppercase",
      /(?:^|\.)\d\w*$/.test(text) && "a number",
      /%[0-9a-f]{2}/i.test(text) && "an encoded byte",
      text === "localhost" && text,
    );
    if (forbidden) return trace.take(OPAQUE, "an opaque host with {}", ...forbidden);
    trace.take(ANY_CHARACTER, "{} in an opaque host", ...oddCharacters(text).map(nameOf));
    return traceEncoding(trace, text, C0_CONTROL);
  }

  traceDecoding(trace, text);
  if (/%[0-9a-f]{2}/i.test(text)) {
    trace.take(
      HOST,
      "a percent-encoded domain",
      /%[89a-f]/i.test(text) && (domain.includes("\ufffd") ? "not UTF-8" : "UTF-8"),
      /%2e/i.test(text) && "a dot",
      /%25/.test(text) && "a percent sign",
    );
  }
  const ascii = traceDomain(trace, domain);
  if (ascii !== null) traceIPv4(trace, ascii, domain);
}
