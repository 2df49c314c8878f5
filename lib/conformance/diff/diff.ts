import type { Cause } from "../causes/cause.js";
import { findCauses, type Diagnosis } from "../causes/find-causes.js";
import {
  chooseSuites,
  examine,
  type Compared,
  type Examiner,
  type ExaminerOptions,
} from "../subject/examiner.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import { isLost } from "../subject/subject-process.js";
import type { Subject } from "../subject/subject.js";
import { checkBaseline, type DiffBaseline, type KnownCause } from "./baseline.js";
import { batteriesFor, DIFF_SUITES, type DiffSuite } from "./batteries.js";
import { compareWithBaseline, type Changes } from "./gate.js";
import type { Outcomes } from "./outcomes.js";
import { runCases, type Progress } from "./run.js";

export interface DiffOptions extends ExaminerOptions {
  /** The same seed gives the same cases. The default is 1. */
  seed?: number;
  /** How many cases to generate, besides those that every run has. The default is 20,000. */
  count?: number;
  /** How many disagreements of each kind to shrink for `findings`. The default is 25. */
  shrinkLimit?: number;
  /** What to run. The default is all. */
  suites?: readonly DiffSuite[];
  /** The causes that are known. */
  baseline?: DiffBaseline;
  onProgress?: (progress: Progress) => void;
}

export interface Finding extends Disagreement {
  /** How many disagreements shrank to this one. */
  count: number;
}

export interface DiffResult extends Changes {
  /** Some case ran, all were tried, and no cause is added, grown or stale. */
  ok: boolean;
  /** Why the subject disagrees, the largest first. The counts add up to `disagreements`. */
  causes: Cause[];
  seed: number;
  /** The cases that were compared, and those that the subject does not support. */
  cases: number;
  skipped: number;
  /** The cases on which it disagreed. */
  disagreements: number;
  /** Whether cases were left untried because the subject kept crashing or hanging. */
  gaveUp: boolean;
  /** Minimal examples, each with the `id` of its cause. */
  findings: (Finding & { cause: string })[];
  compared: Compared;
  /** The suites that ran. */
  suites: DiffSuite[];
  /** What became of each case, so that the result can serve as a baseline. */
  outcomes: Record<string, Outcomes>;
}

/**
 * A baseline of version 1 says nothing of single cases, and its causes may have other names by now. So
 * its examples are explained along with the run's disagreements, to see which causes they belong to.
 */
async function examplesToFollow(
  examiner: Examiner,
  baseline: DiffBaseline | undefined,
): Promise<Map<KnownCause, Disagreement>> {
  const causes = baseline && !baseline.outcomes ? baseline.causes : [];
  const verdicts = await examiner.compare(causes.map(({ example }) => example.request));
  const examples = new Map<KnownCause, Disagreement>();
  for (const [i, verdict] of verdicts.entries())
    if (typeof verdict !== "string" && causes[i].id.startsWith(outcomeOf(verdict)))
      examples.set(causes[i], verdict);
  return examples;
}

function firstOfEachKind(
  disagreements: Disagreement[],
  limitFor: (found: Disagreement) => number,
): Set<Disagreement> {
  const counts = new Map<string, number>();
  return new Set(
    disagreements.filter((found) => {
      const { kind } = found;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      return counts.get(kind)! <= limitFor(found);
    }),
  );
}

/** What the chosen disagreements shrank to, and the example of any cause that those leave out. */
function findingsOf(
  { causes, explanations }: Diagnosis,
  chosen: Set<Disagreement>,
): DiffResult["findings"] {
  const findings = new Map<string, DiffResult["findings"][number]>();
  function add(minimal: Disagreement, { id }: Cause): void {
    const key = JSON.stringify(minimal.request);
    findings.set(key, { ...minimal, count: (findings.get(key)?.count ?? 0) + 1, cause: id });
  }
  for (const original of chosen) {
    const { minimal, cause } = explanations.get(original)!;
    if (minimal) add(minimal, cause);
  }
  for (const cause of chosen.size > 0 ? causes : [])
    if (!findings.has(JSON.stringify(cause.example.request))) add(cause.example, cause);
  return [...findings.values()].sort((a, b) => b.count - a.count);
}

/**
 * Compares a parser with ours on generated input, and finds the causes of its disagreements.
 *
 *     (await diff({ module: "whatwg-url" })).causes; // []
 *
 * Rejects if the subject does not start.
 */
export async function diff(subject: Subject, options: DiffOptions = {}): Promise<DiffResult> {
  const { seed = 1, count = 20_000, shrinkLimit = 25, onProgress } = options;
  for (const [name, value] of Object.entries({ seed, count, shrinkLimit })) {
    if (!Number.isSafeInteger(value) || value < 0)
      throw new TypeError(`${name} must be a whole number`);
  }
  const suites = chooseSuites(DIFF_SUITES, options.suites);
  const { baseline, unicode } = options;
  if (baseline !== undefined) checkBaseline(baseline);

  return examine(subject, options, async (examiner) => {
    const run = await runCases(
      examiner,
      batteriesFor({ suites, seed, count, unicode }),
      onProgress,
    );
    const { cases, skipped, disagreements, gaveUp } = run.tally;
    const { compared } = examiner;
    const uncounted = new Set(
      disagreements.filter((each) => !run.places.get(each)!.battery.isBasic),
    );
    // A crash or a hang is slow to shrink, and so is a long case or a sequence.
    const toShrink = firstOfEachKind(disagreements, (found) =>
      Math.min(shrinkLimit, isLost(found.actual) || uncounted.has(found) ? 1 : Infinity),
    );
    const known = await examplesToFollow(examiner, baseline);
    const diagnosis = await findCauses(examiner, {
      passed: run.basic.passed,
      disagreements,
      uncounted,
      extras: new Set(known.values()),
      toShrink,
      onProgress: (done, total) => onProgress?.({ stage: "shrinking", done, total }),
    });
    const heirs = new Map(
      [...known].map(([cause, example]) => [cause, diagnosis.explanations.get(example)!.cause]),
    );
    const changes = await compareWithBaseline(examiner, { seed, run, diagnosis, heirs }, baseline);
    const { added, grown, stale } = changes;
    return {
      ok: cases > 0 && !gaveUp && added.length + grown.length + stale.length === 0,
      causes: diagnosis.causes,
      ...changes,
      seed,
      cases,
      skipped,
      disagreements: disagreements.length,
      gaveUp,
      findings: findingsOf(diagnosis, toShrink),
      compared,
      suites,
      outcomes: run.outcomes,
    };
  });
}
