// The failures that a project knows of. Version 1 of the file is an array of requests, and what has
// been added since is optional.

import { outcomeOf, OUTCOMES, type Disagreement, type Outcome } from "../subject/judge.js";
import {
  isRequest,
  type PatternRequest,
  type Request,
  type URLRequest,
} from "../subject/protocol.js";

/** A request that is known to fail, and how badly. With no `outcome`, any failure is excused. */
export type KnownFailure = Request & { outcome?: Outcome };

/** `{ suite: "pattern" }` says that the baseline was written by a run with that suite. */
export type BaselineEntry = KnownFailure | { suite: "pattern" };

export function identify(request: Request): string {
  const { input, base, set } = request as URLRequest;
  const { pattern, inputs } = request as PatternRequest;
  return JSON.stringify([input, base, set, pattern, inputs]);
}

export function checkBaseline(baseline: readonly BaselineEntry[]): void {
  const isEntry = (entry: KnownFailure & { suite?: string }): boolean =>
    entry?.suite === "pattern" || (isRequest(entry) && OUTCOMES.includes(entry.outcome ?? "wrong"));
  if (!Array.isArray(baseline) || !baseline.every(isEntry))
    throw new TypeError('The baseline must be an array of requests, such as [{ "input": "a:b" }]');
}

export function coversPatterns(baseline: readonly BaselineEntry[]): boolean {
  return baseline.some((entry) => "pattern" in entry || !isRequest(entry));
}

export function toBaseline(
  failures: readonly Disagreement[],
  hasPatterns: boolean,
): BaselineEntry[] {
  const entries = new Map(
    failures.map((each) => [identify(each.request), { ...each.request, outcome: outcomeOf(each) }]),
  );
  return [...(hasPatterns ? [{ suite: "pattern" } as const] : []), ...entries.values()];
}

/** `untried` are the requests that this run left out, of which it can say nothing. */
export function compareWithBaseline<Found extends Disagreement>(
  found: readonly Found[],
  untried: (request: Request) => boolean,
  baseline: readonly BaselineEntry[],
): { failures: Found[]; known: Found[]; stale: Request[] } {
  const entries = baseline.filter(isRequest) as KnownFailure[];
  const allowed = new Map(
    entries.map((entry) => [identify(entry), OUTCOMES.indexOf(entry.outcome ?? "hangs")]),
  );
  const isKnown = (each: Disagreement): boolean =>
    OUTCOMES.indexOf(outcomeOf(each)) <= (allowed.get(identify(each.request)) ?? -1);
  const failing = new Set(found.map((each) => identify(each.request)));
  return {
    failures: found.filter((each) => !isKnown(each)),
    known: found.filter(isKnown),
    stale: entries.filter((entry) => !failing.has(identify(entry)) && !untried(entry)),
  };
}
