// A feature is a condition of a trace in one context, such as in a file URL or under one setter.

import { SETTERS, type Setter } from "../components.js";
import type { Condition, SchemeKind, Trace } from "../steps/step.js";

export type Context = "anywhere" | "parsing" | SchemeKind | "a setter" | Setter;

const CONTEXTS: Context[] = [
  "anywhere",
  "parsing",
  "special",
  "file",
  "non-special",
  "a setter",
  ...SETTERS,
];

export interface Feature {
  id: number;
  condition: Condition;
  context: Context;
}

/**
 * Cases that the standard refuses have features of their own. In them, a faulty step that comes
 * before the refusal leaves no trace in the answer, and would seem sound.
 */
function forEachFeature(
  trace: Trace,
  visit: (id: number, condition: Condition, context: Context) => void,
): void {
  for (const context of [
    "anywhere",
    trace.kind,
    trace.setter ? "a setter" : trace.kind && "parsing",
    trace.setter,
  ] as const) {
    if (context === undefined) continue;
    const offset = CONTEXTS.indexOf(context) * 2 + Number(trace.isRefused);
    for (const condition of trace.conditions)
      visit(plainFeatureOf(condition) + offset, condition, context);
  }
}

/** The feature of a condition in any context, in a case that the standard does not refuse. */
export function plainFeatureOf({ id }: Condition): number {
  return id * CONTEXTS.length * 2;
}

export function featuresOf(trace: Trace): Feature[] {
  const features: Feature[] = [];
  forEachFeature(trace, (id, condition, context) => features.push({ id, condition, context }));
  return features;
}

export function featureIdsOf(trace: Trace): number[] {
  const ids: number[] = [];
  forEachFeature(trace, (id) => ids.push(id));
  return ids;
}
