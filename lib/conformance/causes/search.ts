// The search for causes among the disagreements of one outcome. Some are shrunk, and each minimal
// example is blamed on a step. The rest follow the blame if they take the same step. Those that take
// no blamed step are shrunk in their turn, so that a rare cause cannot hide behind a common one.

import { traceOf } from "../steps/trace.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import { isLost } from "../subject/subject-process.js";
import { blame, type Blame, type Witness } from "./blame.js";
import type { Member } from "./cause.js";
import { featureIdsOf, featuresOf, plainFeatureOf } from "./features.js";
import type { Prober } from "./prober.js";
import { firstFault, minimize, minimizeFurther, plainestFault } from "./reduce.js";
import { Failures, type Passes } from "./spectrum.js";
import { symptomOf } from "./symptom.js";
import { variationsOf } from "./variations.js";

export interface Suspect {
  original: Disagreement;
  /** Its first fault, by way of the plainest operation, and the features of that. */
  first: Disagreement;
  features: number[];
  /** It is to be shrunk as the operation that it is, whether or not the search needs that. */
  isWanted: boolean;
  /** What it shrank to, and the plainest form of that. */
  minimal?: Disagreement;
  witness?: Witness;
}

/** A case that has a feature this sure would fail for that alone, so it need not be shrunk. */
const SURE = 0.9;

/** How many cases are shrunk in each round. After the last, a case follows its likeliest blame. */
const ROUNDS = [50, 100, 150];

const MOST_EXPERIMENTS = 60;

/** Evenly spaced, since neighbours in a list of cases tend to share a cause. */
function spread<T>(items: readonly T[], count: number): T[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}

export class Search {
  private readonly witnesses = new Map<string, Witness>();
  private readonly failures = new Failures();
  private blames = new Map<Witness, Blame>();
  /** By feature: if it is blamed, one of its witnesses and its precision. */
  private readonly owners = new Map<number, Witness>();
  private precisions = new Float64Array();

  constructor(
    readonly suspects: Suspect[],
    private readonly prober: Prober,
    private readonly passes: Passes,
  ) {
    for (const { features } of suspects) this.failures.add(features);
  }

  async run(): Promise<void> {
    // To shrink a crash or a hang is slow, so one of each kind must do.
    const isCostly = isLost(this.suspects[0].first.actual);
    const byKind = new Map(this.suspects.toReversed().map((each) => [each.first.kind, each]));
    const wanted = isCostly ? [...byKind.values()] : this.suspects.filter((each) => each.isWanted);
    await this.shrink(wanted.length > 0 ? wanted : spread(this.suspects, ROUNDS[0]));
    for (const size of isCostly ? [] : ROUNDS)
      await this.shrink(spread(this.unexplained(SURE), size));
    if (!isCostly) await this.experiment();

    // What still has nothing in common with any cause stands as its own example.
    for (let rest; (rest = this.unexplained(0)).length > 0;) {
      if (isCostly) this.admit(rest.map((suspect) => [suspect, suspect.first]));
      else await this.shrink(spread(rest, ROUNDS.at(-1)!));
    }
  }

  memberFor(suspect: Suspect): Member {
    const witness = suspect.witness ?? this.owners.get(this.likeliest(suspect))!;
    const { feature } = this.blames.get(witness)!;
    return { witness, feature, isLawful: this.passes.with(plainFeatureOf(feature.condition)) > 0 };
  }

  /** The surest of the blamed features that a case has. */
  private likeliest({ features }: Suspect): number {
    return features.reduce((best, id) => (this.precisions[id] > this.precisions[best] ? id : best));
  }

  private unexplained(precision: number): Suspect[] {
    return this.suspects.filter(
      (each) => !each.witness && this.precisions[this.likeliest(each)] <= precision,
    );
  }

  private async shrink(suspects: Suspect[]): Promise<void> {
    if (suspects.length === 0) return;
    const { prober } = this;
    const minimals = await Promise.all(
      suspects.map(async (suspect) => {
        const { original, first, isWanted } = suspect;
        const start = isWanted && first !== original ? await firstFault(prober, original) : first;
        suspect.minimal = await minimize(prober, start);
        return minimizeFurther(prober, suspect.minimal);
      }),
    );
    this.admit(suspects.map((suspect, i) => [suspect, minimals[i]]));
  }

  /** Gathers more evidence around the examples whose blame is in doubt. */
  private async experiment(): Promise<void> {
    const doubtful = [...this.blames].filter(
      ([{ symptom }, { sureness }]) => sureness < SURE || symptom.mark === "encoding",
    );
    const requests = spread(doubtful, MOST_EXPERIMENTS).flatMap(([{ found }]) => [
      ...variationsOf(found.request),
    ]);
    const distinct = new Map(requests.map((request) => [JSON.stringify(request), request]));
    await Promise.all(
      [...distinct.values()].map(async (request) => {
        const verdict = await this.prober.verdictOn(request);
        if (verdict === "passed") this.passes.add(request);
        else if (verdict !== "skipped" && outcomeOf(verdict) === outcomeOf(this.suspects[0].first))
          this.failures.add(
            featureIdsOf(traceOf((await plainestFault(this.prober, verdict)).request)),
          );
      }),
    );
    if (distinct.size > 0) this.admit([]);
  }

  private admit(examples: [Suspect, Disagreement][]): void {
    for (const [suspect, found] of examples) {
      const key = JSON.stringify(found.request);
      if (!this.witnesses.has(key))
        this.witnesses.set(key, {
          found,
          symptom: symptomOf(found),
          features: featuresOf(traceOf(found.request)),
        });
      suspect.witness = this.witnesses.get(key);
    }
    this.blames = blame([...this.witnesses.values()], this.failures, this.passes);
    this.precisions = new Float64Array(this.failures.size);
    for (const [witness, { feature, precision }] of this.blames) {
      if (precision <= this.precisions[feature.id]) continue;
      this.precisions[feature.id] = precision;
      this.owners.set(feature.id, witness);
    }
  }
}
