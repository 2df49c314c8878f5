import type { Cause } from "../causes/cause.js";
import { findCauses, type Diagnosis } from "../causes/find-causes.js";
import {
  chooseSuites,
  examine,
  type Compared,
  type Examiner,
  type ExaminerOptions,
} from "../subject/examiner.js";
import type { Disagreement } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import type { Subject } from "../subject/subject.js";
import { ageNamed } from "../unicode/ages.js";
import { checkBaseline, compareWithBaseline, type Changes, type DiffBaseline } from "./baseline.js";
import { Random } from "./random.js";
import { DIFF_SUITES, generateRequest, suiteOf, type DiffSuite } from "./requests.js";
import { sweepHosts } from "./sweep.js";
import { systematicRequests } from "./systematic.js";
import { Tally } from "./tally.js";

export interface Progress {
  stage: "generated cases" | "code points" | "shrinking";
  done: number;
  total: number;
}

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
}

const BATCH = 500;

async function runCases(
  examiner: Examiner,
  suites: DiffSuite[],
  options: DiffOptions & { seed: number; count: number },
): Promise<Tally> {
  const { seed, count, unicode, onProgress } = options;
  const tally = new Tally();
  async function run(
    stage: Progress["stage"],
    total: number,
    make: (i: number) => Request,
  ): Promise<void> {
    for (let done = 0; done < total && !tally.gaveUp;) {
      // Small batches at first and after a loss, so that giving up is not put off for long.
      const length = Math.min(tally.hasLosses ? 1 : done + 1, BATCH, total - done);
      const requests = Array.from({ length }, () => make(done++));
      for (const [i, verdict] of (await examiner.compare(requests)).entries())
        tally.add(requests[i], verdict);
      onProgress?.({ stage, done, total });
    }
  }

  const random = new Random(seed);
  await run("generated cases", count, (i) => generateRequest(random, i, suites));
  const fixed = [...systematicRequests()].filter((request) => suites.includes(suiteOf(request)));
  if (suites.includes("hosts"))
    for (const host of sweepHosts(unicode === undefined ? Infinity : ageNamed(unicode)))
      fixed.push({ input: `https://${host}/` });
  await run("code points", fixed.length, (i) => fixed[i]);
  return tally;
}

function firstOfEachKind(disagreements: Disagreement[], limit: number): Set<Disagreement> {
  const counts = new Map<string, number>();
  return new Set(
    disagreements.filter(({ kind, actual }) => {
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      return counts.get(kind)! <= Math.min(limit, isLost(actual) ? 1 : Infinity);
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
  const { baseline = { seed, cases: 0, causes: [] } } = options;
  checkBaseline(baseline);

  return examine(subject, options, async (examiner) => {
    const { cases, skipped, passed, disagreements, gaveUp } = await runCases(examiner, suites, {
      ...options,
      seed,
      count,
    });
    const { compared } = examiner;
    const toShrink = firstOfEachKind(disagreements, shrinkLimit);
    const diagnosis = await findCauses(examiner, {
      passed,
      disagreements,
      toShrink,
      onProgress: (done, total) => onProgress?.({ stage: "shrinking", done, total }),
    });
    const { causes } = diagnosis;
    const changes = await compareWithBaseline(examiner, { seed, cases, causes }, baseline);
    return {
      ok: cases > 0 && !gaveUp && Object.values(changes).every((list) => list.length === 0),
      causes,
      ...changes,
      seed,
      cases,
      skipped,
      disagreements: disagreements.length,
      gaveUp,
      findings: findingsOf(diagnosis, toShrink),
      compared,
    };
  });
}
