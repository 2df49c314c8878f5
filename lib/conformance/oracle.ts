// What the standard says, by our parser.

import { URL, URLSearchParams } from "../index.js";
import { URLPattern } from "../pattern/index.js";
import { answerWith, propertiesOf } from "./subject/answers.js";
import {
  isSequence,
  isURLRequest,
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

/** Undefined for failure. It leaves out the request's `calls`. */
export function rightHref(request: URLRequest): string | undefined {
  return rightURL(request)?.href;
}

const OURS = { URL, URLSearchParams, URLPattern } as never;

export function rightAnswer(request: Request): Answer {
  if (!isURLRequest(request) || request.via === "canParse") return answerWith(OURS, request);
  const url = rightURL(request);
  if (!url) return { failure: true };
  const answer = isSequence(request) ? answerWith(OURS, request) : propertiesOf(url);
  // https://url.spec.whatwg.org/#concept-url-origin leaves that of a file URL to the implementation.
  if (answer.protocol === "file:") {
    delete answer.origin;
    if (request.calls?.at(-1)?.join() === "get,origin") delete answer.result;
  }
  return answer;
}
