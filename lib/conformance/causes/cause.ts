// A cause, and the words that all kinds of cause share.

import type { Effect, Trace } from "../steps/step.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import { bySize } from "../texts.js";
import type { Prober } from "./prober.js";
import { effectOf, fieldOf } from "./symptom.js";

export interface Cause {
  /** What the subject does, in plain words. */
  title: string;
  /** The state or algorithm of the standard where the subject parts from it. */
  link: string;
  /** How many disagreements it explains. Each has one cause. */
  count: number;
  /** The smallest of them, shrunk. */
  example: Disagreement;
  /** Names the cause from one run to the next, while its title may vary with the examples. */
  id: string;
  /** Where the rule is under discussion, if it is. */
  disputed?: string;
  /** The commit of the standard that the subject predates, if that is the cause. */
  commit?: string;
}

export type Description = Omit<Cause, "count">;

/** A disagreement, with the steps that the standard takes for it. */
export interface Traced {
  found: Disagreement;
  trace: Trace;
}

/**
 * What an experiment has shown about an example: that it needs a length, a sequence of calls, or a rule
 * that is out of date. Such an example is not blamed on a step, since its steps are right in other cases.
 */
export interface Clue {
  found: Disagreement;
  /** Whether the two are of one cause. */
  isAkin(other: Clue): boolean;
  /** Whether another disagreement has all that this one needs, and so need not be shrunk. */
  covers(other: Traced): boolean;
  /** `kin` are all the clues of the cause, this one first. */
  describe(kin: Clue[], prober: Prober): Promise<Description>;
}

export function smallestFirst<T extends { found: Disagreement }>(items: Iterable<T>): T[] {
  return [...items].sort((a, b) => bySize(a.found, b.found));
}

export const VERBS: Record<Exclude<Effect, "wrong">, string> = {
  accepts: "Accepts",
  refuses: "Refuses",
  throws: "Throws on",
  crashes: "Crashes on",
  hangs: "Hangs on",
};

const MOST_LISTED = 5;

export function listed(all: Iterable<string>, conjunction = "and"): string {
  const items = [...new Set(all)];
  const shown = items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), "more"] : items;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`
    : shown.join("");
}

/** The one value that all the items have, if they do. */
export function shared<T>(items: readonly T[]): T | undefined {
  return new Set(items).size === 1 ? items[0] : undefined;
}

function describeOne(found: Disagreement): string {
  const outcome = outcomeOf(found);
  if (outcome !== "wrong") return VERBS[outcome].replace(" on", "");
  const field = fieldOf(found);
  if (!field)
    return effectOf(found) === "accepts" ? "Accepts invalid input" : "Refuses valid input";
  return `Wrong ${field === "serialized" ? "serialization" : field}`;
}

/** What went wrong in all the examples, with no word of when: "Wrong port or host", or "Throws". */
export function describeEffect(examples: readonly Disagreement[]): string {
  const effects = [...new Set(examples.map(describeOne))];
  if (effects.length === 1) return effects[0];
  const fields = effects.map((effect) => /^Wrong (?!result)(.*)/.exec(effect)?.[1] ?? "");
  return fields.length <= 3 && !fields.includes("")
    ? `Wrong ${listed(fields, "or")}`
    : "Wrong result";
}
