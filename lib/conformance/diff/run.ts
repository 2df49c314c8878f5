// Puts the cases of `diff` to a subject.

import type { Examiner } from "../subject/examiner.js";
import type { Disagreement } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";
import type { Battery, Stage } from "./batteries.js";
import { OutcomeWriter, type Outcomes } from "./outcomes.js";
import { Tally } from "./tally.js";

export interface Progress {
  stage: Stage | "shrinking";
  done: number;
  total: number;
}

export interface Run {
  tally: Tally;
  /** The same, as it stood after the basic batteries. */
  basic: { cases: number; passed: Request[] };
  /** By the name of the battery. */
  outcomes: Record<string, Outcomes>;
  /** Which case each disagreement was. */
  places: Map<Disagreement, { battery: Battery; index: number }>;
}

const BATCH = 500;

export async function runCases(
  examiner: Examiner,
  batteries: Iterable<Battery>,
  onProgress?: (progress: Progress) => void,
): Promise<Run> {
  const tally = new Tally();
  const run: Run = { tally, basic: { cases: 0, passed: [] }, outcomes: {}, places: new Map() };
  for (const battery of batteries) {
    const { name, size: total } = battery;
    const source = battery.requests[Symbol.iterator]();
    const writer = new OutcomeWriter();
    for (let done = 0; done < total && !tally.gaveUp;) {
      // Small batches at first and after a loss, so that giving up is not put off for long.
      const length = Math.min(tally.hasLosses ? 1 : done + 1, BATCH, total - done);
      const requests = Array.from({ length }, (): Request => source.next().value);
      const verdicts = await examiner.compare(requests);
      writer.add(requests, verdicts);
      for (const [i, verdict] of verdicts.entries()) {
        tally.add(requests[i], verdict);
        if (typeof verdict !== "string") run.places.set(verdict, { battery, index: done + i });
      }
      done += length;
      onProgress?.({ stage: name, done, total });
    }
    run.outcomes[name] = writer.finish();
    if (battery.isBasic) run.basic = { cases: tally.cases, passed: [...tally.passed] };
    if (tally.gaveUp) break;
  }
  return run;
}
