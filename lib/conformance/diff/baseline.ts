// The causes that a project knows of, and how a run stands to them.

import type { Cause } from "../causes/cause.js";
import type { Examiner } from "../subject/examiner.js";
import { outcomeOf } from "../subject/judge.js";
import { isRequest, type Request } from "../subject/protocol.js";

export interface KnownCause extends Pick<Cause, "id" | "title" | "link" | "count"> {
  example: { request: Request };
}

/** What `diff --update` writes. An earlier result of `diff` is one too. */
export interface DiffBaseline {
  seed: number;
  cases: number;
  causes: readonly KnownCause[];
}

export interface Changes {
  /** The causes that are not in the baseline. With no baseline, that is all of them. */
  added: Cause[];
  /** Known causes that explain more of the same cases than they did. */
  grown: Cause[];
  /** The baseline's causes that are gone. */
  stale: KnownCause[];
}

export function checkBaseline(baseline: DiffBaseline): void {
  const isKnownCause = (cause: KnownCause): boolean =>
    typeof cause?.id === "string" &&
    typeof cause.title === "string" &&
    Number.isInteger(cause.count) &&
    isRequest(cause.example?.request);
  if (!Array.isArray(baseline?.causes) || !baseline.causes.every(isKnownCause))
    throw new TypeError("The baseline must be one that `diff --update` wrote");
}

export function toBaseline({ seed, cases, causes }: DiffBaseline): DiffBaseline {
  return {
    seed,
    cases,
    causes: causes.map(({ id, title, link, count, example }) => ({
      id,
      title,
      link,
      count,
      example: { request: example.request },
    })),
  };
}

const outcomeIn = ({ id }: KnownCause): string => id.split(":")[0];

/** By its example too, so that a baseline outlives a change in the wording of a step. */
function isSame(a: KnownCause, b: KnownCause): boolean {
  const [first, second] = [a, b].map((each) =>
    JSON.stringify([outcomeIn(each), each.example.request]),
  );
  return a.id === b.id || first === second;
}

const total = (causes: readonly KnownCause[]): number =>
  causes.reduce((sum, { count }) => sum + count, 0);

export async function compareWithBaseline(
  examiner: Examiner,
  run: { seed: number; cases: number; causes: Cause[] },
  baseline: DiffBaseline,
): Promise<Changes> {
  const knownAs = (cause: Cause): KnownCause[] =>
    baseline.causes.filter((known) => isSame(known, cause));
  const added = run.causes.filter((cause) => knownAs(cause).length === 0);

  // A new fault may lie in the same step as a known one. Only counts can show that, and only if the
  // cases are the same.
  const hasGrown =
    run.seed === baseline.seed &&
    run.cases === baseline.cases &&
    total(run.causes) > total(baseline.causes);
  const grown = run.causes.filter(
    (cause) => hasGrown && !added.includes(cause) && cause.count > total(knownAs(cause)),
  );

  // Other cases may just have missed a cause, so it is gone only if its own example says so.
  const unseen = baseline.causes.filter(
    (known) => !run.causes.some((cause) => isSame(known, cause)),
  );
  const verdicts = await examiner.compare(unseen.map(({ example }) => example.request));
  const stale = unseen.filter((known, i) => {
    const verdict = verdicts[i];
    return typeof verdict === "string"
      ? verdict === "passed"
      : outcomeOf(verdict) !== outcomeIn(known);
  });
  return { added, grown, stale };
}
