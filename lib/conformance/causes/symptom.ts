// What the difference between two answers says about the step that made it.

import { percentDecodeString } from "../../index.js";
import type { Component } from "../components.js";
import { rightHref } from "../oracle.js";
import type { Effect, Mark, Step } from "../steps/step.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import { FIELDS, isURLRequest, type Field } from "../subject/protocol.js";

export interface Symptom {
  effect: Effect;
  /** The first field that is wrong. */
  field?: Field;
  /** Only a step with this mark can have made the difference. */
  mark?: Mark;
  /** The subject gave a URL, and it has no IPv4 address. */
  lacksIPv4: boolean;
}

export function effectOf(found: Disagreement): Effect {
  const { request, expected, actual } = found;
  const outcome = outcomeOf(found);
  if (outcome !== "wrong") return outcome;
  if (expected.failure) return "accepts";
  if (actual.failure) return "refuses";
  if (!isURLRequest(request) || !request.set?.length || !("href" in actual)) return "wrong";
  const before = rightHref({ ...request, set: request.set.slice(0, -1) });
  return expected.href === before ? "accepts" : actual.href === before ? "refuses" : "wrong";
}

function decodeAlike(a: unknown, b: unknown): boolean {
  const [first, second] = [a, b].map((text) => percentDecodeString(String(text)).join());
  return first === second;
}

function markOf({ expected, actual }: Disagreement, field: Field): Mark | undefined {
  if (field === "serialized")
    return decodeAlike(expected.serialized, actual.serialized) ? "encoding" : field;
  if (field === "pairs") return undefined;
  if (!("href" in actual)) return field;
  if (decodeAlike(expected.href, actual.href)) return "encoding";
  if (field === "href" && rightHref({ input: String(actual.href) }) === expected.href) return field;
  if (field === "hostname" && expected.hostname![0] === "[" && String(actual.hostname)[0] === "[") {
    const meant = rightHref({ input: `a://${actual.hostname}` });
    if (meant === undefined || meant === `a://${expected.hostname}`) return "IPv6 spelling";
  }
  return undefined;
}

/** The first field that is wrong. */
export function fieldOf({ kind }: Disagreement): Field | undefined {
  return /: wrong (\w+)$/.exec(kind)?.[1] as Field | undefined;
}

export function symptomOf(found: Disagreement): Symptom {
  const field = fieldOf(found);
  const effect = effectOf(found);
  const { href } = found.actual;
  const lacksIPv4 =
    effect !== "refuses" && typeof href === "string" && !/[/@](?:\d+\.){3}\d+(?:[:/]|$)/.test(href);
  return { effect, field, mark: field && markOf(found, field), lacksIPv4 };
}

/** How well a step fits a symptom, from 0 to 1. */
export function fit(step: Step, { effect, field, mark, lacksIPv4 }: Symptom): number {
  if (step.isDating || (step.isLaxity && effect === "accepts")) return 0;
  const prior = step.givesIPv4 && lacksIPv4 ? 0.7 : step.isFallback ? 0.85 : 1;
  if (mark !== undefined)
    return step.mark === mark
      ? prior
      : step.mark === undefined
        ? mark === "serialized"
          ? 0.75
          : 0.3
        : 0;
  // The serializer can go wrong in `href` alone, but so can a step that tells null from empty.
  if (step.mark !== undefined) return step.mark === field ? 1 : 0;
  if (field === "href") return prior * 0.8;
  if (step.writes === undefined || field === undefined) return prior;
  if (step.writes.includes(field as Component)) return prior;
  // A state can leave text to a later one, but can hardly change what an earlier one decided.
  return prior * (FIELDS.indexOf(field) > FIELDS.indexOf(step.writes[0]) ? 0.6 : 0.3);
}
