import { setImmediate } from "node:timers/promises";
import type { Examiner } from "../subject/examiner.js";
import { outcomeOf, type Disagreement, type Verdict } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";

/** Each crash costs a restart, and each hang the whole timeout. Past these, nothing more is asked. */
const MOST = { crashes: 150, hangs: 12 };

/**
 * Asks the subject on behalf of many searches at once. Their questions go in batches, since a round
 * trip costs far more than a case, and none is asked twice.
 */
export class Prober {
  private readonly verdicts = new Map<string, Promise<Verdict>>();
  private waiting: {
    request: Request;
    resolve: (verdict: Verdict) => void;
    reject: (error: unknown) => void;
  }[] = [];
  private isBusy = false;
  private readonly losses = { crashes: 0, hangs: 0 };

  /** A disagreement that `isExcused` counts as a pass. */
  constructor(
    private readonly examiner: Examiner,
    private readonly isExcused: (found: Disagreement) => boolean,
  ) {}

  /** The disagreement that a request shows, if any. */
  async probe(request: Request): Promise<Disagreement | undefined> {
    const verdict = await this.verdictOn(request);
    return typeof verdict === "string" ? undefined : verdict;
  }

  verdictOn(request: Request): Promise<Verdict> {
    const key = JSON.stringify(request);
    let found = this.verdicts.get(key);
    if (!found) {
      found = new Promise((resolve, reject) => this.waiting.push({ request, resolve, reject }));
      this.verdicts.set(key, found);
      if (!this.isBusy) void this.drain();
    }
    return found;
  }

  private async drain(): Promise<void> {
    this.isBusy = true;
    // By then, every search that can go on has asked its next question.
    for (await setImmediate(); this.waiting.length > 0; await setImmediate()) {
      const { crashes, hangs } = this.losses;
      const isSpent = crashes >= MOST.crashes || hangs >= MOST.hangs;
      const batch = this.waiting.splice(0, hangs > 0 ? 4 : 100);
      try {
        const verdicts = isSpent
          ? []
          : await this.examiner.compare(batch.map(({ request }) => request));
        for (const [i, { resolve }] of batch.entries())
          resolve(this.count(verdicts[i] ?? "skipped"));
      } catch (error) {
        for (const { reject } of [...batch, ...this.waiting.splice(0)]) reject(error);
      }
    }
    this.isBusy = false;
  }

  private count(verdict: Verdict): Verdict {
    const outcome = typeof verdict === "string" ? undefined : outcomeOf(verdict);
    if (outcome === "crashes" || outcome === "hangs") this.losses[outcome]++;
    return typeof verdict !== "string" && this.isExcused(verdict) ? "passed" : verdict;
  }
}
