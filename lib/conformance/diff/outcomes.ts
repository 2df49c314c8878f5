// What became of each case of a run, in a form that is short enough for a baseline.

import { createHash } from "node:crypto";
import { outcomeOf, OUTCOMES, type Verdict } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";

/** For one list of cases. */
export interface Outcomes {
  /** Of the requests. Only where it is the same are the cases the same. */
  digest: string;
  /** Runs of cases with one outcome, each a count and a letter. "3p1w" is three that pass and one that is wrong. */
  cases: string;
}

/** Passed, and then the first letters of `OUTCOMES`, from the least bad to the worst. */
const RANKED = `p${OUTCOMES.map((outcome) => outcome[0]).join("")}`;
export const SKIPPED = "s";
export const PASSED = "p";

export function letterOf(verdict: Verdict): string {
  return (typeof verdict === "string" ? verdict : outcomeOf(verdict))[0];
}

/** Neither may be `SKIPPED`. */
export function isWorse(letter: string, earlier: string): boolean {
  return RANKED.indexOf(letter) > RANKED.indexOf(earlier);
}

export class OutcomeWriter {
  private readonly hash = createHash("sha256");
  private readonly runs: [count: number, letter: string][] = [];

  add(requests: readonly Request[], verdicts: readonly Verdict[]): void {
    for (const request of requests) this.hash.update(JSON.stringify(request));
    for (const letter of verdicts.map(letterOf)) {
      const last = this.runs.at(-1);
      if (last?.[1] === letter) last[0]++;
      else this.runs.push([1, letter]);
    }
  }

  finish(): Outcomes {
    return { digest: this.hash.digest("hex").slice(0, 16), cases: this.runs.flat().join("") };
  }
}

export function isOutcomes(value: Outcomes): boolean {
  return (
    typeof value?.digest === "string" &&
    typeof value.cases === "string" &&
    value.cases.replace(/\d{1,8}[pswtch]/g, "") === ""
  );
}

/** One letter for each case. */
export function lettersOf({ cases }: Outcomes): string {
  return cases.replace(/(\d+)(\D)/g, (_, count, letter) => letter.repeat(count));
}
