import { FIELDS, isSequence, type Answer, type Request } from "./protocol.js";

export interface Disagreement {
  /** What was asked and what went wrong, such as "parse: wrong pathname". */
  kind: string;
  request: Request;
  /** Where both sides gave a result, these hold only the fields that differ. */
  expected: Answer;
  actual: Answer;
  /** If the request passes alone: the requests that make it fail, when they are asked first. */
  after?: Request[];
}

export type Verdict = Disagreement | "passed" | "skipped";

/** From the least bad to the worst. */
export const OUTCOMES = ["wrong", "throws", "crashes", "hangs"] as const;

export type Outcome = (typeof OUTCOMES)[number];

export function outcomeOf({ actual }: Disagreement): Outcome {
  if (actual.crash !== undefined) return "crashes";
  if (actual.hang !== undefined) return "hangs";
  return actual.error !== undefined ? "throws" : "wrong";
}

/** What went wrong, without the topic: a setter's case may turn out to need no setter. */
export function faultOf({ kind }: Disagreement): string {
  return kind.slice(kind.indexOf(":") + 2);
}

/** Whether a verdict shows the same kind of fault as `found`. */
export function isLike(verdict: Verdict, found: Disagreement): verdict is Disagreement {
  return typeof verdict !== "string" && faultOf(verdict) === faultOf(found);
}

/** With its keys sorted, since many languages' maps have no order. */
function toJSON(value: unknown): string {
  return JSON.stringify(value, (_, each) =>
    each && typeof each === "object" && !Array.isArray(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each,
  );
}

function topicOf(request: Request): string {
  if ("via" in request) return `URL.${request.via}`;
  if (isSequence(request)) return "sequence";
  if ("query" in request) return "query";
  if ("pattern" in request) return "pattern";
  return request.set?.length ? `${request.set.at(-1)![0]} setter` : "parse";
}

function pick(answer: Answer, fields: readonly (keyof Answer)[]): Answer {
  return Object.fromEntries(
    fields.filter((field) => field in answer).map((field) => [field, answer[field]]),
  );
}

/** A field that either side leaves out is not compared. */
export function judge(
  request: Request,
  expected: Answer,
  actual: Answer,
  topic = topicOf(request),
): Verdict {
  const found = (fault: string, fields: readonly (keyof Answer)[]): Disagreement => ({
    kind: `${topic}: ${fault}`,
    request,
    expected: pick(expected, fields),
    actual: pick(actual, fields),
  });
  const summary = [
    "href",
    "serialized",
    "components",
    "result",
    "failure",
    "error",
    "crash",
    "hang",
  ] as const;

  if (actual.unsupported) return "skipped";
  if (actual.crash !== undefined) return found("crashes", summary);
  if (actual.hang !== undefined) return found("hangs", summary);
  if (actual.error !== undefined) return found("throws", summary);
  if (expected.failure) return actual.failure ? "passed" : found("accepts invalid input", summary);
  if (actual.failure) return found("refuses valid input", summary);

  const compared = FIELDS.filter((field) => field in expected && field in actual);
  const wrong = compared.filter(
    (field) =>
      expected[field] !== actual[field] &&
      (typeof expected[field] !== "object" || toJSON(expected[field]) !== toJSON(actual[field])),
  );
  if (wrong.length > 0) return found(`wrong ${wrong[0]}`, wrong);
  return compared.length > 0 ? "passed" : "skipped";
}
