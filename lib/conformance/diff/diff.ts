import { judge, type Disagreement, type Verdict } from "../subject/judge.js";
import { rightAnswer } from "./oracle.js";
import type { Request } from "../subject/protocol.js";
import { Random } from "./random.js";
import { generateRequest } from "./requests.js";
import { shrink } from "./shrink.js";
import { withSubject, type Ask, type Subject, type SubjectOptions } from "../subject/subject.js";
import { sweepHosts } from "./sweep.js";
import { Tally } from "./tally.js";

export interface Progress {
  stage: "generated cases" | "code points" | "shrinking";
  done: number;
  total: number;
}

export interface DiffOptions extends SubjectOptions {
  /** The same seed gives the same cases. The default is 1. */
  seed?: number;
  /** How many cases to generate, besides the sweep of code points. The default is 20,000. */
  count?: number;
  /** How many disagreements of each kind to shrink. The default is 25. */
  shrinkLimit?: number;
  onProgress?: (progress: Progress) => void;
}

export interface Finding extends Disagreement {
  /** How many disagreements shrank to this one. */
  count: number;
}

export interface DiffResult {
  /** Some case ran, and the subject never disagreed. */
  ok: boolean;
  seed: number;
  /** The cases that were compared, and those that the subject does not support. */
  cases: number;
  skipped: number;
  /** The cases on which it disagreed. Those past `shrinkLimit` are only counted. */
  disagreements: number;
  /** Whether cases were left untried because the subject kept crashing or hanging. */
  gaveUp: boolean;
  findings: Finding[];
}

const BATCH = 100;

/** Each step costs a restart, or the whole timeout. */
const SHRINK_STEPS = { crash: 30, hang: 8 };

async function compare(ask: Ask, requests: Request[]): Promise<Verdict[]> {
  const answers = await ask(requests);
  return requests.map((request, i) => judge(request, rightAnswer(request), answers[i]));
}

/** The fault without its topic: a setter's case may turn out to need no setter. */
function faultOf({ kind }: Disagreement): string {
  return kind.slice(kind.indexOf(":"));
}

async function shrinkAndFold(
  ask: Ask,
  all: Disagreement[],
  report: (done: number) => void,
): Promise<Finding[]> {
  const verdicts = new Map<string, Verdict>();
  const findings = new Map<string, Finding>();
  for (const [i, found] of all.entries()) {
    const test = async (request: Request): Promise<Disagreement | undefined> => {
      const key = JSON.stringify(request);
      const verdict = verdicts.get(key) ?? (await compare(ask, [request]))[0];
      verdicts.set(key, verdict);
      return typeof verdict !== "string" && faultOf(verdict) === faultOf(found)
        ? verdict
        : undefined;
    };
    const steps = found.actual.hang
      ? SHRINK_STEPS.hang
      : found.actual.crash
        ? SHRINK_STEPS.crash
        : Infinity;
    const minimal = await shrink(found, test, steps);
    const key = JSON.stringify(minimal.request);
    findings.set(key, { ...minimal, count: (findings.get(key)?.count ?? 0) + 1 });
    report(i + 1);
  }
  return [...findings.values()].sort((a, b) => b.count - a.count);
}

/**
 * Compares a parser with ours on generated input, and shrinks each disagreement.
 *
 *     (await diff({ module: "whatwg-url" })).findings; // []
 *
 * Rejects if the subject does not start.
 */
export async function diff(subject: Subject, options: DiffOptions = {}): Promise<DiffResult> {
  const { seed = 1, count = 20_000, shrinkLimit = 25, onProgress } = options;
  for (const [name, value] of Object.entries({ seed, count, shrinkLimit })) {
    if (!Number.isSafeInteger(value) || value < 0)
      throw new TypeError(`${name} must be a whole number`);
  }

  return withSubject(subject, options, async (ask) => {
    const tally = new Tally(shrinkLimit);
    async function run(
      stage: Progress["stage"],
      total: number,
      make: (i: number) => Request,
    ): Promise<void> {
      for (let done = 0; done < total && !tally.gaveUp;) {
        // Small batches at first and after a loss, so that giving up is not put off for long.
        const length = Math.min(tally.hasLosses ? 1 : done + 1, BATCH, total - done);
        const verdicts = await compare(
          ask,
          Array.from({ length }, () => make(done++)),
        );
        for (const verdict of verdicts) tally.add(verdict);
        onProgress?.({ stage, done, total });
      }
    }

    const random = new Random(seed);
    await run("generated cases", count, (i) => generateRequest(random, i));
    const hosts = sweepHosts();
    await run("code points", hosts.length, (i) => ({ input: `https://${hosts[i]}/` }));

    const kept = [...tally.byKind.values()].flat();
    const findings = await shrinkAndFold(ask, kept, (done) =>
      onProgress?.({ stage: "shrinking", done, total: kept.length }),
    );
    const { cases, skipped, disagreements, gaveUp } = tally;
    return {
      ok: cases > 0 && disagreements === 0,
      seed,
      cases,
      skipped,
      disagreements,
      gaveUp,
      findings,
    };
  });
}
