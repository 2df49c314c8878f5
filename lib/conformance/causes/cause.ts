// A cause: the examples that were blamed on one step, and the words for it.

import { SETTERS, type Setter } from "../components.js";
import type { Effect } from "../steps/step.js";
import { attribute } from "../steps/url-class.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import { VERSIONS } from "../unicode/ages.js";
import type { Witness } from "./blame.js";
import type { Feature } from "./features.js";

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
}

export interface Member {
  witness: Witness;
  feature: Feature;
  /** Valid input can have the feature too, so it is not what makes input invalid. */
  isLawful: boolean;
}

const VERBS: Record<Exclude<Effect, "wrong">, string> = {
  accepts: "Accepts",
  refuses: "Refuses",
  throws: "Throws on",
  crashes: "Crashes on",
  hangs: "Hangs on",
};

const MOST_DETAILS = 5;

/** The setter under which alone a shared step goes wrong. The fault is then that setter's. */
function setterOf({ context, condition }: Feature): Setter | undefined {
  const setter = SETTERS.find((name) => name === context);
  return setter && condition.step.link !== attribute(setter).link ? setter : undefined;
}

export function idOf({ witness, feature }: Member): string {
  const setter = setterOf(feature);
  return `${outcomeOf(witness.found)}: ${feature.condition.step.phrase}${setter ? `, by ${setter}` : ""}`;
}

function listed(items: string[]): string {
  const shown = items.length > MOST_DETAILS ? [...items.slice(0, MOST_DETAILS - 1), "more"] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** What fills the "{}" of a phrase. */
function blankOf(members: Member[]): string {
  const details = members.flatMap(
    ({ witness, feature: { condition } }) =>
      condition.detail ||
      witness.features
        .filter((each) => each.condition.step === condition.step)
        .map((each) => each.condition.detail),
  );
  const versions = VERSIONS.filter((version) => details.includes(version));
  if (versions.length === 0) return listed([...new Set(details)].filter(Boolean).sort());
  return versions[0] === VERSIONS.at(-1) ? versions[0] : `${versions[0]} or later`;
}

function describeContext(feature: Feature): string {
  const { context } = feature;
  if (setterOf(feature)) return `in the ${context} setter`;
  if (context === "a setter") return "in a setter";
  return /special|file/.test(context) ? `in a ${context} URL` : "";
}

/** What the examples have in common besides the step. */
function qualifiersOf(members: Member[], hasBlank: boolean): string[] {
  const details = new Set(members.map(({ feature }) => feature.condition.detail));
  const contexts = new Set(members.map(({ feature }) => describeContext(feature)));
  return [hasBlank ? new Set<string>() : details, contexts]
    .flatMap((each) => (each.size === 1 ? [...each] : []))
    .filter(Boolean);
}

function verbOf({ witness, feature, isLawful }: Member): string {
  const { effect, field, mark } = witness.symptom;
  const { step } = feature.condition;
  if (witness.found.kind.includes(" setter: wrong") && effect !== "wrong")
    return effect === "accepts" ? "Changes the URL for" : "Ignores";
  if (effect === "accepts" && isLawful) return "Accepts invalid input that has";
  if (effect !== "wrong") return VERBS[effect];
  if (step.phrase.endsWith(" getter")) return "Wrong result from";
  if (mark === "encoding" && step.mark === mark) return "Wrong encoding of";
  return `Wrong ${field === "serialized" ? "serialization" : field} for`;
}

function titleOf(members: Member[]): string {
  const { phrase, change } = members[0].feature.condition.step;
  const { effect } = members[0].witness.symptom;
  const fill = (text: string): string => text.replace("{}", () => blankOf(members));
  const qualifiers = qualifiersOf(members, phrase.includes("{}"));
  const suffix = qualifiers.length > 0 ? ` (${qualifiers.join(", ")})` : "";
  if (change?.before.includes(effect)) return `Predates ${fill(change.rule)}${suffix}`;
  return `${verbOf(members[0])} ${fill(phrase)}${suffix}`;
}

function sizeOf({ witness }: Member): number {
  return JSON.stringify(witness.found.request).length;
}

export function causeOf(members: Member[], count: number): Cause {
  members = members.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const [{ witness, feature }] = members;
  const { link, disputed } = feature.condition.step;
  const setter = setterOf(feature);
  return {
    title: titleOf(members),
    link: setter ? attribute(setter).link : link,
    count,
    example: witness.found,
    id: idOf(members[0]),
    ...(disputed !== undefined && { disputed }),
  };
}
