// Chooses the step to blame for each minimal example.
//
// Such an example takes few steps, and one of them is at fault. That one is known by the other cases
// that take it: they fail too, while most cases that take a sound step pass. The surest step is
// blamed first, and its cases are then set aside, so that they cast no suspicion on steps that they
// merely pass through. This is the method of Liblit et al., "Scalable Statistical Bug Isolation".

import type { Step } from "../steps/step.js";
import type { Disagreement } from "../subject/judge.js";
import type { Feature } from "./features.js";
import type { Failures, Passes } from "./spectrum.js";
import { fit, type Symptom } from "./symptom.js";

/** A minimal example. */
export interface Witness {
  found: Disagreement;
  symptom: Symptom;
  features: Feature[];
}

export interface Blame {
  feature: Feature;
  /** The share of the cases with this feature that fail, among those not set aside before. */
  precision: number;
  /** The same, less what chance could account for. */
  sureness: number;
}

const WEIGHT = {
  /** Of two features that are as sure, the one with no context or detail says more. */
  context: 0.85,
  parsing: 0.95,
  detail: 0.99,
  /** One fault is likelier than two. */
  blamedStep: 1.2,
  blamedAlgorithm: 1.1,
  /** The power of the number of cases that a feature explains. It is small, so that sureness comes first. */
  breadth: 0.08,
};

/** A witness follows another's blame, if that is at least this good beside its own best. */
const NEAR = 0.75;

/** The share that fail, less what chance could account for: the lower end of Wilson's interval. */
function sureness(failed: number, passed: number): number {
  const n = failed + passed;
  return (failed + 0.5 - Math.sqrt((failed * passed) / n + 0.25)) / (n + 1);
}

export function blame(
  witnesses: readonly Witness[],
  failures: Failures,
  passes: Passes,
): Map<Witness, Blame> {
  failures.recount();
  const blamed = new Set<Step | string>();

  // A witness always counts, even when the case that it came from is set aside.
  const countsOf = (id: number): [number, number] => [failures.with(id) + 1, passes.with(id)];
  function score({ id, condition: { step, detail }, context }: Feature): number {
    const [failed, passed] = countsOf(id);
    const known = blamed.has(step)
      ? WEIGHT.blamedStep
      : blamed.has(step.link)
        ? WEIGHT.blamedAlgorithm
        : 1;
    const plainness =
      (context === "anywhere" ? 1 : context === "parsing" ? WEIGHT.parsing : WEIGHT.context) *
      (detail === "" ? 1 : WEIGHT.detail);
    return sureness(failed, passed) * failed ** WEIGHT.breadth * known * plainness;
  }

  const blames = new Map<Witness, Blame>();
  let open = witnesses.map((witness) => ({
    witness,
    fits: witness.features.map(({ condition }) => fit(condition.step, witness.symptom)),
  }));
  while (open.length > 0) {
    const scores = new Map<number, number>();
    const ranked = open.map(({ witness, fits }) => {
      const values = witness.features.map((feature, i) => {
        if (!scores.has(feature.id)) scores.set(feature.id, score(feature));
        return scores.get(feature.id)! * fits[i];
      });
      const best = Math.max(...values);
      // Of two steps that the same cases take, the later is the more particular.
      return { witness, values, best, feature: witness.features[values.lastIndexOf(best)] };
    });
    const { feature } = ranked.reduce((a, b) => (b.best > a.best ? b : a));

    const [failed, passed] = countsOf(feature.id);
    for (const { witness, values, best } of ranked) {
      if (values[witness.features.findIndex(({ id }) => id === feature.id)] >= best * NEAR)
        blames.set(witness, {
          feature,
          precision: failed / (failed + passed),
          sureness: sureness(failed, passed),
        });
    }
    open = open.filter(({ witness }) => !blames.has(witness));
    blamed.add(feature.condition.step).add(feature.condition.step.link);
    failures.setAsideAllWith(feature.id);
  }
  return blames;
}
