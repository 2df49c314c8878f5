// The result of `diff`, for a person and for a CI system.

import { DIFF_SUITES } from "../conformance/diff/batteries.js";
import type { Cause, DiffResult, Disagreement } from "../conformance/index.js";
import { bySize } from "../conformance/texts.js";
import { testOfCause, type Test } from "./junit.js";
import {
  describeCauses,
  describeCompared,
  describeMethods,
  describeRequest,
  describeTitle,
} from "./report.js";
import { styled } from "./terminal.js";
import { counted, visible } from "./text.js";

const GAVE_UP = "The run stopped early, because the subject kept crashing or hanging.";

/** Without --all. */
const MOST_REGRESSIONS = 3;

function failsTheRun({ added, grown }: DiffResult, cause: Cause): boolean {
  return added.includes(cause) || grown.includes(cause);
}

function describeChanges(result: DiffResult): string[] {
  const { grown, regressions, mayBeOld, uncovered, unrecorded, mended } = result;
  const list = (heading: string, causes: Cause[]): string[] =>
    causes.length > 0 ? [heading, ...causes.map((cause) => `  ${describeTitle(cause)}`)] : [];
  return [
    ...(regressions.length > 0
      ? [
          styled(
            "red",
            `Regressed: ${counted(regressions.length, "case")} did better in the baseline's run.`,
          ),
        ]
      : []),
    ...grown.map((cause) => `It has more cases than in the baseline: ${describeTitle(cause)}.`),
    ...list(
      "Each of these may be an old fault, since only cases that the baseline did not try show it. To tell, run with the baseline's seed and options:",
      mayBeOld,
    ),
    ...list(
      "These are not new faults. Their cases failed in the baseline's run too, under another cause:",
      uncovered,
    ),
    ...list(
      "These come from kinds of case that the baseline does not cover, so they do not fail the run. To record them, and gate on those kinds too, run again with --update:",
      unrecorded,
    ),
    ...(mended > 0
      ? [`Mended: ${counted(mended, "case")}. To keep them so, run again with --update.`]
      : []),
  ];
}

function describeStale({ stale }: DiffResult): string[] {
  if (stale.length === 0) return [];
  const lines = stale.map(
    ({ title, example }) => `  ${visible(title)}: ${describeRequest(example.request)}`,
  );
  return ["", styled("red", "Stale in the baseline, since they are gone:"), ...lines];
}

/** `command` is that of `rerunCommand`. */
export function describeDiff(result: DiffResult, command: string, all?: boolean): string {
  const { ok, causes, grown, unrecorded, seed, cases, skipped, disagreements, gaveUp, suites } =
    result;
  const shown = causes.filter((cause) => failsTheRun(result, cause) || unrecorded.includes(cause));
  const why = causes.length > 0 ? `, from ${counted(causes.length, "cause")}` : "";
  const notRun = DIFF_SUITES.filter((suite) => !suites.includes(suite));
  const lines = [
    styled(
      ok ? "green" : "red",
      `${counted(disagreements, "disagreement")} in ${counted(cases, "case")}${why}, with seed ${seed}.`,
    ),
    shown.length < causes.length &&
      `The baseline excuses ${counted(causes.length - shown.length, "cause")}.`,
    ...describeChanges(result),
    skipped > 0 && `Skipped: ${counted(skipped, "other case")}.`,
    gaveUp && GAVE_UP,
    ...describeCompared(result.compared),
    ...(suites.includes("sequences") && !gaveUp ? describeMethods(result.compared) : []),
    notRun.length > 0 && `Suites not run: ${notRun.join(", ")}.`,
    ...describeStale(result),
  ].filter((line) => line !== false);

  // The example of a known cause may be an old one, so the cases that are new to it are shown too.
  function casesOf(cause: Cause): Disagreement[] {
    const isOwn = (each: { cause: string }): boolean => each.cause === cause.id;
    const regressions = result.regressions.filter(isOwn).sort(bySize);
    if (grown.includes(cause) && regressions.length > 0)
      return all ? regressions : regressions.slice(0, MOST_REGRESSIONS);
    return all || grown.includes(cause) ? result.findings.filter(isOwn) : [];
  }
  return `${describeCauses(shown, casesOf, command, all)}${lines.join("\n")}\n`;
}

export function testsOfDiff(result: DiffResult, command: string): Test[] {
  const { cases, gaveUp, causes, stale } = result;
  return [
    {
      name: "Cases were compared",
      failure: gaveUp ? GAVE_UP : cases > 0 ? undefined : "The subject supports none",
    },
    ...causes.map((cause) => testOfCause(cause, !failsTheRun(result, cause), command)),
    ...stale.map(({ title }) => ({ name: title, failure: "It is in the baseline, but is gone" })),
  ];
}
