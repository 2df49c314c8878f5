import { PROPERTIES, type Answer, type Request } from "./protocol.js";

const FIELDS = [...PROPERTIES, "pairs", "serialized"] as const;

export interface Disagreement {
  /** What was asked and what went wrong, such as "parse: wrong pathname". */
  kind: string;
  request: Request;
  /** Where both sides gave a result, these hold only the fields that differ. */
  expected: Answer;
  actual: Answer;
}

export type Verdict = Disagreement | "passed" | "skipped";

function topicOf(request: Request): string {
  if ("query" in request) return "query";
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
  const summary = ["href", "serialized", "failure", "error", "crash", "hang"] as const;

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
      JSON.stringify(expected[field]) !== JSON.stringify(actual[field]),
  );
  if (wrong.length > 0) return found(`wrong ${wrong[0]}`, wrong);
  return compared.length > 0 ? "passed" : "skipped";
}
