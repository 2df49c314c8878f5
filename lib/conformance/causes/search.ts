// The search for causes among the disagreements of one outcome. Some are shrunk, and each minimal
// example either gives a clue or is blamed on a step. The rest follow a clue that covers them, or the
// blame if they take the same step. Those that do neither are shrunk in their turn, so that a rare cause
// cannot hide behind a common one.

import { findLengthClue } from "../clues/length.js";
import { findSequenceClue } from "../clues/sequence.js";
import { traceOf } from "../steps/trace.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import { isSequence } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import { blame, type Witness } from "./blame.js";
import { smallestFirst, type Clue, type Traced } from "./cause.js";
import { featureIdsOf, featuresOf } from "./features.js";
import type { Prober } from "./prober.js";
import { firstFault, minimize, minimizeFurther, plainestFault } from "./reduce.js";
import { Failures, type Passes } from "./spectrum.js";
import { symptomOf } from "./symptom.js";
import { idOf, type Member } from "./titles.js";
import { variationsOf } from "./variations.js";

/** `found` is the first fault of the original, by way of the plainest operation. */
export interface Suspect extends Traced {
  original: Disagreement;
  /** Those of `found`. A sequence has none. */
  features: number[];
  /** It is among the cases whose passes were counted, so its failure is counted too. */
  isCounted: boolean;
  /** It is to be shrunk as the operation that it is, unless a clue covers it. */
  isWanted: boolean;
  /** What it shrank to, and what the plainest form of that showed. */
  minimal?: Disagreement;
  shown?: Witness | Clue;
  /** A clue that covers it. */
  coveredBy?: Clue;
}

/** A case that has a feature this sure would fail for that alone, so it need not be shrunk. */
const SURE = 0.9;

/** How many cases are shrunk in each round. After the last, a case follows its likeliest blame. */
const ROUNDS = [25, 50, 100, 150];

const MOST_EXPERIMENTS = 60;

export const isClue = (shown: Witness | Clue): shown is Clue => "covers" in shown;

/** Evenly spaced, since neighbours in a list of cases tend to share a cause. */
function spread<T>(items: readonly T[], count: number): T[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}

export class Search {
  /** What each minimal example showed, by its request. */
  private readonly shown = new Map<string, Promise<Witness | Clue>>();
  private readonly witnesses = new Set<Witness>();
  private readonly clues = new Set<Clue>();
  private readonly failures = new Failures();
  private members = new Map<Witness, Member>();
  /** By feature that is blamed: the example in which it is surest. */
  private readonly owners = new Map<number, Member>();
  /** By kind of disagreement: the clue that one of that kind gave. */
  private readonly cluesByKind = new Map<string, Clue>();

  constructor(
    readonly suspects: Suspect[],
    private readonly outdated: readonly Clue[],
    private readonly prober: Prober,
    private readonly passes: Passes,
  ) {
    for (const { features, isCounted } of suspects) if (isCounted) this.failures.add(features);
    this.cover(outdated);
  }

  async run(): Promise<void> {
    // The smallest of each kind go first, as a clue from one spares the work on all that it covers.
    const byKind = new Map(
      smallestFirst(this.suspects)
        .reverse()
        .map((each) => [each.found.kind, each]),
    );
    await this.shrink([...byKind.values()].filter(({ coveredBy }) => !coveredBy));
    await this.shrink(
      this.suspects.filter(({ isWanted, shown, coveredBy }) => isWanted && !shown && !coveredBy),
    );
    // To shrink a crash or a hang is slow, so those must do.
    const isCostly = isLost(this.suspects[0].found.actual);
    if (!isCostly) {
      for (const size of ROUNDS) await this.shrink(spread(this.unexplained(SURE), size));
      await this.experiment();
    }

    // What still has nothing in common with any cause stands as its own example.
    for (let rest; (rest = this.suspects.filter((each) => !this.explanationOf(each))).length > 0;) {
      if (isCostly)
        await this.admit(
          smallestFirst(rest)
            .slice(0, 1)
            .map((suspect) => [suspect, suspect.found]),
        );
      else await this.shrink(spread(rest, ROUNDS.at(-1)!));
    }
  }

  /** After `run`, every suspect has one. */
  explanationOf(suspect: Suspect): Member | Clue | undefined {
    const { shown, coveredBy, found } = suspect;
    if (shown) return isClue(shown) ? shown : this.members.get(shown);
    const likeliest = this.likeliest(suspect.features);
    const isLikely = likeliest && likeliest.precision > 0.5;
    return coveredBy ?? (isLikely ? likeliest : (this.cluesByKind.get(found.kind) ?? likeliest));
  }

  hasOtherCause(other: Traced, id: string): boolean {
    if ([...this.clues].some((clue) => clue.covers(other))) return true;
    return featureIdsOf(other.trace).some((feature) => {
      const owner = this.owners.get(feature);
      return owner && owner.precision > 0.5 && idOf(owner) !== id;
    });
  }

  /** The example for the surest of the blamed features. */
  private likeliest(features: number[]): Member | undefined {
    let best: Member | undefined;
    for (const id of features) {
      const owner = this.owners.get(id);
      if (owner && owner.precision > (best?.precision ?? 0)) best = owner;
    }
    return best;
  }

  private unexplained(precision: number): Suspect[] {
    return this.suspects.filter(
      ({ shown, coveredBy, features }) =>
        !shown && !coveredBy && (this.likeliest(features)?.precision ?? 0) <= precision,
    );
  }

  private async shrink(suspects: Suspect[]): Promise<void> {
    if (suspects.length === 0) return;
    const { prober } = this;
    const minimals = await Promise.all(
      suspects.map(async (suspect) => {
        const { original, found, isWanted } = suspect;
        const start = isWanted && found !== original ? await firstFault(prober, original) : found;
        suspect.minimal = await minimize(prober, start);
        return minimizeFurther(prober, suspect.minimal);
      }),
    );
    await this.admit(suspects.map((suspect, i) => [suspect, minimals[i]]));
  }

  /** Gathers more evidence around the examples whose blame is in doubt. */
  private async experiment(): Promise<void> {
    const doubtful = [...this.members.values()].filter(
      ({ symptom, sureness }) => sureness < SURE || symptom.mark === "encoding",
    );
    const requests = spread(doubtful, MOST_EXPERIMENTS).flatMap(({ found }) => [
      ...variationsOf(found.request),
    ]);
    const distinct = new Map(requests.map((request) => [JSON.stringify(request), request]));
    await Promise.all(
      [...distinct.values()].map(async (request) => {
        const verdict = await this.prober.verdictOn(request);
        if (verdict === "passed") this.passes.add(request);
        else if (
          verdict !== "skipped" &&
          outcomeOf(verdict) === outcomeOf(this.suspects[0].found)
        ) {
          const found = await plainestFault(this.prober, verdict);
          const trace = traceOf(found.request);
          if (!this.outdated.some((clue) => clue.covers({ found, trace })))
            this.failures.add(featureIdsOf(trace));
        }
      }),
    );
    if (distinct.size > 0) await this.admit([]);
  }

  private async examine(found: Disagreement): Promise<Witness | Clue> {
    const trace = traceOf(found.request);
    return (
      this.outdated.find((clue) => clue.covers({ found, trace })) ??
      (await findLengthClue(this.prober, found)) ??
      findSequenceClue(found) ?? { found, symptom: symptomOf(found), features: featuresOf(trace) }
    );
  }

  /** The cases that a clue covers cast no suspicion on the steps that they take. */
  private cover(clues: readonly Clue[]): void {
    for (const clue of clues) this.clues.add(clue);
    for (const suspect of this.suspects) {
      const { shown } = suspect;
      suspect.coveredBy ??= !shown
        ? clues.find((clue) => clue.covers(suspect))
        : isClue(shown)
          ? shown
          : undefined;
      if (suspect.coveredBy && suspect.isCounted) this.failures.remove(suspect.features);
    }
  }

  private async admit(examples: [Suspect, Disagreement][]): Promise<void> {
    const results = await Promise.all(
      examples.map(([, found]) => {
        const key = JSON.stringify(found.request);
        if (!this.shown.has(key)) this.shown.set(key, this.examine(found));
        return this.shown.get(key)!;
      }),
    );
    for (const [i, shown] of results.entries()) {
      const [suspect] = examples[i];
      suspect.shown = shown;
      if (!isClue(shown)) this.witnesses.add(shown);
      else if (!this.outdated.includes(shown)) this.cluesByKind.set(suspect.found.kind, shown);
    }
    this.cover(
      smallestFirst(new Set(results.filter(isClue).filter((clue) => !this.clues.has(clue)))),
    );

    const blames = blame([...this.witnesses], this.failures, this.passes);
    this.members = new Map(
      [...blames].map(([witness, each]) => [witness, { ...witness, ...each }]),
    );
    this.owners.clear();
    for (const member of this.members.values()) {
      const { feature, precision } = member;
      if (precision > (this.owners.get(feature.id)?.precision ?? 0))
        this.owners.set(feature.id, member);
    }
  }
}

export function suspectOf(
  original: Disagreement,
  found: Disagreement,
): Omit<Suspect, "isCounted" | "isWanted"> {
  const trace = traceOf(found.request);
  return { original, found, trace, features: isSequence(found.request) ? [] : featureIdsOf(trace) };
}
