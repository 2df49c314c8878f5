// What the standard says, by our parser.

import { URL, URLSearchParams } from "../index.js";
import { URLPattern } from "../pattern/index.js";
import {
  answerWith,
  isURLRequest,
  propertiesOf,
  type Answer,
  type Request,
  type URLRequest,
} from "./subject/protocol.js";

/** It throws nothing, since to make an error costs more than to parse. */
function rightURL({ input, base, set = [] }: URLRequest): URL | null {
  const url = URL.parse(input, base);
  for (const [setter, value] of set) {
    if (!url || (setter === "href" && !URL.canParse(value))) return null;
    url[setter] = value;
  }
  return url;
}

/** Undefined for failure. */
export function rightHref(request: URLRequest): string | undefined {
  return rightURL(request)?.href;
}

export function rightAnswer(request: Request): Answer {
  if (!isURLRequest(request))
    return answerWith({ URL, URLSearchParams, URLPattern } as never, request);
  const url = rightURL(request);
  const answer: Answer = url ? propertiesOf(url) : { failure: true };
  // The standard leaves the origin of a file URL to the implementation.
  if (answer.protocol === "file:") delete answer.origin;
  return answer;
}
