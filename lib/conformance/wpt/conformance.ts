import { judge, type Disagreement } from "../subject/judge.js";
import type { Request, URLRequest } from "../subject/protocol.js";
import { withSubject, type Subject, type SubjectOptions } from "../subject/subject.js";
import { findWPTData, readWPTCases, type Suite } from "./wpt-cases.js";

export interface ConformanceOptions extends SubjectOptions {
  /** A folder that holds `wpt/url/resources/`. By default it is looked for, `URL_TEST_DATA` first. */
  data?: string;
  /** The requests that are known to fail. */
  baseline?: readonly Request[];
}

export interface Score {
  passed: number;
  failed: number;
  /** Cases that the subject does not support, and those that Unicode 18 outdated. */
  skipped: number;
}

export interface ConformanceResult extends Score {
  /** Some case ran, every failure is in the baseline, and all of the baseline fails. */
  ok: boolean;
  suites: Record<Suite, Score>;
  /** The failures that are not in the baseline. */
  failures: Disagreement[];
  /** The failures that are in it. */
  known: Disagreement[];
  /** Its entries that no longer fail. */
  stale: Request[];
}

function identify(request: Request): string {
  const { input, base, set } = request as URLRequest;
  return JSON.stringify([input, base, set]);
}

/**
 * Scores a parser on the URL data of web-platform-tests.
 *
 *     (await conformance({ module: "whatwg-url" })).ok; // true
 *
 * Rejects if the data is missing or damaged, or if the subject does not start.
 */
export async function conformance(
  subject: Subject,
  options: ConformanceOptions = {},
): Promise<ConformanceResult> {
  const { data, baseline = [] } = options;
  if (!Array.isArray(baseline) || !baseline.every((entry) => typeof entry?.input === "string"))
    throw new TypeError('The baseline must be an array of requests, such as [{ "input": "a:b" }]');

  const cases = readWPTCases(data ?? findWPTData());
  const answers = await withSubject(subject, options, (ask) =>
    ask(cases.map((each) => each.request)),
  );

  const newScore = (): Score => ({ passed: 0, failed: 0, skipped: 0 });
  const total = newScore();
  const suites = { parse: newScore(), setters: newScore(), hosts: newScore() };
  const found: Disagreement[] = [];
  for (const [i, { suite, request, expected, isOutdated }] of cases.entries()) {
    const verdict = isOutdated
      ? "skipped"
      : judge(request, expected, answers[i], suite === "hosts" ? "host" : undefined);
    for (const score of [total, suites[suite]])
      score[typeof verdict === "string" ? verdict : "failed"]++;
    if (typeof verdict !== "string") found.push(verdict);
  }

  const excused = new Set(baseline.map(identify));
  const failing = new Set(found.map((each) => identify(each.request)));
  const failures = found.filter((each) => !excused.has(identify(each.request)));
  const known = found.filter((each) => excused.has(identify(each.request)));
  const stale = baseline.filter((entry) => !failing.has(identify(entry)));
  const ok = total.skipped < cases.length && failures.length === 0 && stale.length === 0;
  return { ok, ...total, suites, failures, known, stale };
}
