import type { Disagreement, Verdict } from "../subject/judge.js";
import { isLost } from "../subject/subject-process.js";

/** Each crash costs a restart, and each hang the whole timeout, so there is a bound on both. */
const MOST = { crashes: 100, hangs: 5 };

/** Sorts the subject's disagreements by kind, keeping `limit` of each. */
export class Tally {
  cases = 0;
  skipped = 0;
  disagreements = 0;
  readonly byKind = new Map<string, Disagreement[]>();
  private crashes = 0;
  private hangs = 0;

  constructor(private readonly limit: number) {}

  get hasLosses(): boolean {
    return this.crashes + this.hangs > 0;
  }

  get gaveUp(): boolean {
    return this.crashes >= MOST.crashes || this.hangs >= MOST.hangs;
  }

  add(verdict: Verdict): void {
    this[verdict === "skipped" ? "skipped" : "cases"]++;
    if (typeof verdict === "string") return;
    this.disagreements++;
    if (verdict.actual.crash !== undefined) this.crashes++;
    if (verdict.actual.hang !== undefined) this.hangs++;
    const kept = this.byKind.get(verdict.kind) ?? [];
    if (kept.length < Math.min(this.limit, isLost(verdict.actual) ? 1 : Infinity))
      kept.push(verdict);
    this.byKind.set(verdict.kind, kept);
  }
}
