import { outcomeOf, type Disagreement, type Verdict } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";

/** Each crash costs a restart, and each hang the whole timeout, so there is a bound on both. */
const MOST = { crashes: 100, hangs: 5 };

/** Keeps the verdicts of a run, and says when to give it up. */
export class Tally {
  skipped = 0;
  readonly passed: Request[] = [];
  readonly disagreements: Disagreement[] = [];
  private readonly outcomes = { wrong: 0, throws: 0, crashes: 0, hangs: 0 };

  get cases(): number {
    return this.passed.length + this.disagreements.length;
  }

  get hasLosses(): boolean {
    return this.outcomes.crashes + this.outcomes.hangs > 0;
  }

  get gaveUp(): boolean {
    return this.outcomes.crashes >= MOST.crashes || this.outcomes.hangs >= MOST.hangs;
  }

  add(request: Request, verdict: Verdict): void {
    if (verdict === "skipped") this.skipped++;
    else if (verdict === "passed") this.passed.push(request);
    else {
      this.disagreements.push(verdict);
      this.outcomes[outcomeOf(verdict)]++;
    }
  }
}
