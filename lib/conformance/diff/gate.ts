// How a run stands to a baseline. A cause is an inference, and may be named anew when the cases or the
// other faults change. What became of a case is a fact, so that decides wherever the baseline has it:
//
// | Some case of the cause              | The baseline has the cause | It does not           |
// | ----------------------------------- | -------------------------- | --------------------- |
// | did better in the baseline's run    | grown                      | added                 |
// | else: failed in that run too        | known                      | uncovered             |
// | else: is of a kind that it tried    | known                      | added, and `mayBeOld` |
// | else                                | known                      | unrecorded            |

import type { Cause } from "../causes/cause.js";
import type { Diagnosis } from "../causes/find-causes.js";
import { replay } from "../causes/history.js";
import type { Examiner } from "../subject/examiner.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import type { DiffBaseline, KnownCause } from "./baseline.js";
import { isWorse, letterOf, lettersOf, PASSED, SKIPPED } from "./outcomes.js";
import type { Run } from "./run.js";

export interface Changes {
  /** The causes that are not in the baseline. With no baseline, that is all of them. */
  added: Cause[];
  /** Known causes with a case that did better in the baseline's run. */
  grown: Cause[];
  /** The baseline's causes that are gone. */
  stale: KnownCause[];
  /** The cases that passed in the baseline's run, or failed less badly. Each has the `id` of its cause. */
  regressions: (Disagreement & { cause: string })[];
  /** Those of `added` that only cases which the baseline did not try show. The fault may be an old one. */
  mayBeOld: Cause[];
  /** Causes that are not in the baseline, though their cases failed then too. They do not fail the run. */
  uncovered: Cause[];
  /** Causes from kinds of case that the baseline does not cover. They do not fail the run. */
  unrecorded: Cause[];
  /** How many cases failed in the baseline's run, and now pass. */
  mended: number;
}

type Standing = "regressed" | "failed" | "untried" | "unrecorded";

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

/** By the name of a battery that has the same cases in both runs: the baseline's letter for each. */
type Letters = Map<string, string>;

function recordedLetters(run: Run, { outcomes = {} }: DiffBaseline): Letters {
  const same = Object.entries(outcomes).filter(
    ([name, { digest }]) => run.outcomes[name]?.digest === digest,
  );
  return new Map(same.map(([name, each]) => [name, lettersOf(each)]));
}

function standingsOf(
  run: Run,
  baseline: DiffBaseline,
  recorded: Letters,
): Map<Disagreement, Standing> {
  const standings = new Map<Disagreement, Standing>();
  for (const [found, { battery, index }] of run.places) {
    const earlier = recorded.get(battery.name)?.[index] ?? SKIPPED;
    if (earlier !== SKIPPED)
      standings.set(found, isWorse(letterOf(found), earlier) ? "regressed" : "failed");
    else
      standings.set(
        found,
        battery.isBasic || baseline.outcomes?.[battery.name] ? "untried" : "unrecorded",
      );
  }
  return standings;
}

function countMended(run: Run, recorded: Letters): number {
  let mended = 0;
  for (const [name, earlier] of recorded)
    for (const [i, letter] of [...lettersOf(run.outcomes[name])].entries())
      if (letter === PASSED && earlier[i] !== PASSED && earlier[i] !== SKIPPED) mended++;
  return mended;
}

/** Other cases may just have missed a cause, so it is gone only if its own example says so. */
async function findStale(examiner: Examiner, unseen: KnownCause[]): Promise<KnownCause[]> {
  const verdicts = await examiner.compare(unseen.map(({ example }) => example.request));
  const stale: KnownCause[] = [];
  for (const [i, known] of unseen.entries()) {
    const { request, after } = known.example;
    const verdict = verdicts[i];
    if (verdict === "skipped") continue;
    const isGone = after
      ? !(await replay(examiner, after, request))
      : verdict === "passed" || outcomeOf(verdict) !== outcomeIn(known);
    if (isGone) stale.push(known);
  }
  return stale;
}

export interface Judged {
  seed: number;
  run: Run;
  diagnosis: Diagnosis;
  /** For a baseline of version 1: the cause that the example of each of its causes now belongs to. */
  heirs: Map<KnownCause, Cause>;
}

export async function compareWithBaseline(
  examiner: Examiner,
  { seed, run, diagnosis: { causes, explanations }, heirs }: Judged,
  baseline: DiffBaseline | undefined,
): Promise<Changes> {
  const changes: Changes = {
    added: [],
    grown: [],
    stale: [],
    regressions: [],
    mayBeOld: [],
    uncovered: [],
    unrecorded: [],
    mended: 0,
  };
  if (!baseline) return { ...changes, added: [...causes] };

  const recorded = recordedLetters(run, baseline);
  const standings = new Map(causes.map((cause) => [cause, [] as Standing[]]));
  for (const [found, standing] of standingsOf(run, baseline, recorded)) {
    const { cause } = explanations.get(found)!;
    standings.get(cause)!.push(standing);
    if (standing === "regressed") changes.regressions.push({ ...found, cause: cause.id });
  }
  const isKnownAs = (cause: Cause, known: KnownCause): boolean =>
    isSame(known, cause) || heirs.get(known) === cause;
  const knownAs = (cause: Cause): KnownCause[] =>
    baseline.causes.filter((known) => isKnownAs(cause, known));

  // Version 1 has only counts, of the basic cases. They tell something only if those are the same cases.
  const basicCount = (cause: Cause): number =>
    standings.get(cause)!.filter((each) => each === "untried").length;
  const hasCounts =
    !baseline.outcomes && seed === baseline.seed && run.basic.cases === baseline.cases;
  const growth = hasCounts
    ? causes.reduce((sum, cause) => sum + basicCount(cause), 0) - total(baseline.causes)
    : NaN;

  const unseen = baseline.causes.filter(
    (known) => !causes.some((cause) => isKnownAs(cause, known)),
  );
  // Version 1 took examples that fail only after earlier calls, and those pass however little has changed.
  const isOfHistory = growth === 0 && causes.some(({ example }) => example.after);
  changes.stale = isOfHistory ? [] : await findStale(examiner, unseen);
  const isUnchanged = growth === 0 && changes.stale.length === 0;

  for (const [cause, cases] of standings) {
    const known = knownAs(cause);
    if (cases.includes("regressed")) changes[known.length > 0 ? "grown" : "added"].push(cause);
    else if (known.length > 0) {
      if (growth > 0 && basicCount(cause) > total(known)) changes.grown.push(cause);
    } else if (cases.includes("failed") || (isUnchanged && cases.includes("untried")))
      changes.uncovered.push(cause);
    else if (!cases.includes("untried")) changes.unrecorded.push(cause);
    else {
      changes.added.push(cause);
      if (!hasCounts) changes.mayBeOld.push(cause);
    }
  }
  // Where a known cause has become two, neither need pass its count, though more cases fail.
  if (growth > 0 && changes.added.length + changes.grown.length === 0)
    changes.grown = causes.filter(
      (cause) => basicCount(cause) > 0 && basicCount(cause) !== total(knownAs(cause)),
    );
  return { ...changes, mended: countMended(run, recorded) };
}
