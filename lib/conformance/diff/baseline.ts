// The causes that a project knows of, as a file holds them.

import type { Cause } from "../causes/cause.js";
import { isRequest, type Request } from "../subject/protocol.js";
import { isOutcomes, type Outcomes } from "./outcomes.js";

export interface KnownCause extends Pick<Cause, "id" | "title" | "link" | "count"> {
  example: { request: Request; after?: Request[] };
}

/** What `diff --update` writes. An earlier result of `diff` is one too. */
export interface DiffBaseline {
  seed: number;
  cases: number;
  causes: readonly KnownCause[];
  /** What became of each case, by the name of its list. Version 1 of the file does not have it. */
  outcomes?: Record<string, Outcomes>;
}

export function checkBaseline(baseline: DiffBaseline): void {
  const isKnownCause = (cause: KnownCause): boolean =>
    typeof cause?.id === "string" &&
    typeof cause.title === "string" &&
    Number.isInteger(cause.count) &&
    isRequest(cause.example?.request) &&
    [cause.example.after ?? []].flat().every(isRequest);
  if (
    !Array.isArray(baseline?.causes) ||
    !baseline.causes.every(isKnownCause) ||
    !Object.values(baseline.outcomes ?? {}).every(isOutcomes)
  )
    throw new TypeError("The baseline must be one that `diff --update` wrote");
}

export function toBaseline({ seed, cases, causes, outcomes }: DiffBaseline): DiffBaseline {
  return {
    seed,
    cases,
    causes: causes.map(({ id, title, link, count, example: { request, after } }) => ({
      id,
      title,
      link,
      count,
      example: { request, after },
    })),
    outcomes,
  };
}
