import { URL, URLSearchParams } from "../../index.js";
import { answerWith, type Answer, type Request } from "../subject/protocol.js";

/** What the standard says, by our parser. */
export function rightAnswer(request: Request): Answer {
  const answer = answerWith({ URL, URLSearchParams } as never, request);
  // The standard leaves the origin of a file URL to the implementation.
  if (answer.protocol === "file:") delete answer.origin;
  return answer;
}
