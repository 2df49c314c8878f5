// The title of a cause that was blamed on a step. The blame is an inference, so the condition that a
// title would name is first put to the test, and the title says no more than the test bears out.

import { SETTERS, type Setter } from "../components.js";
import { rightHref } from "../oracle.js";
import type { Trace } from "../steps/step.js";
import { traceOf } from "../steps/trace.js";
import { attribute } from "../steps/url-class.js";
import { isLike, outcomeOf, type Disagreement } from "../subject/judge.js";
import { isURLRequest, type Request } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import { textsOf } from "../texts.js";
import type { Blame, Witness } from "./blame.js";
import {
  describeEffect,
  listed,
  smallestFirst,
  VERBS,
  type Description,
  type Traced,
} from "./cause.js";
import { featureIdsOf, plainFeatureOf, type Feature } from "./features.js";
import type { Prober } from "./prober.js";
import { firstFault } from "./reduce.js";
import { shrink } from "./shrink.js";
import type { Passes } from "./spectrum.js";
import { variationsOf } from "./variations.js";

export type Member = Witness & Blame;

export interface Lab {
  prober: Prober;
  passes: Passes;
  /** Whether a disagreement is accounted for by a cause other than the one with this id. */
  hasOtherCause(other: Traced, id: string): boolean;
}

/** Where a smaller share of the cases with a condition fail, to name it would mislead. */
const TELLING = 0.25;

/** The setter under which alone a shared step goes wrong. The fault is then that setter's. */
function setterOf({ context, condition }: Feature): Setter | undefined {
  const setter = SETTERS.find((name) => name === context);
  return setter && condition.step.link !== attribute(setter).link ? setter : undefined;
}

export function idOf({ found, feature }: Member): string {
  const setter = setterOf(feature);
  return `${outcomeOf(found)}: ${feature.condition.step.phrase}${setter ? `, by ${setter}` : ""}`;
}

/** What fills the "{}" of a phrase. */
function blankOf(members: Member[]): string {
  const details = members.flatMap(
    ({ features, feature: { condition } }) =>
      condition.detail ||
      features
        .filter((each) => each.condition.step === condition.step)
        .map((each) => each.condition.detail),
  );
  return listed(details.filter(Boolean).sort());
}

function describeContext(feature: Feature): string {
  const { context } = feature;
  if (setterOf(feature)) return `in the ${context} setter`;
  if (context === "a setter") return "in a setter";
  return /special|file/.test(context) ? `in a ${context} URL` : "";
}

/** The feature that a title names: the step, with the detail and the context if all the examples share them. */
function namedFeature(members: Member[]): Feature {
  const [{ feature, features }] = members;
  const { step, detail } = feature.condition;
  const hasDetail =
    step.phrase.includes("{}") || members.every((each) => each.feature.condition.detail === detail);
  const hasContext = members.every((each) => each.feature.context === feature.context);
  return features.find(
    ({ condition, context }) =>
      condition.step === step &&
      condition.detail === (hasDetail ? detail : "") &&
      context === (hasContext ? feature.context : "anywhere"),
  )!;
}

function qualifiersOf(feature: Feature): string {
  const { step, detail } = feature.condition;
  const qualifiers = [!step.phrase.includes("{}") && detail, describeContext(feature)].filter(
    Boolean,
  );
  return qualifiers.length > 0 ? ` (${qualifiers.join(", ")})` : "";
}

function verbOf({ found, symptom, feature: { condition } }: Member, passes: Passes): string {
  const { effect, mark } = symptom;
  const { step } = condition;
  if (found.kind.includes(" setter: wrong") && effect !== "wrong")
    return effect === "accepts" ? "Changes the URL for" : "Ignores";
  // Valid input can have the condition too, so it is not what makes input invalid.
  if (effect === "accepts" && passes.with(plainFeatureOf(condition)) > 0)
    return "Accepts invalid input that has";
  if (effect !== "wrong") return VERBS[effect];
  if (step.phrase.endsWith(" getter")) return "Wrong result from";
  if (mark === "encoding" && step.mark === mark) return "Wrong encoding of";
  return `${describeEffect([found])} for`;
}

function areOneURL(a: Request, b: Request): boolean {
  const [first, second] = [a, b].map((each) => isURLRequest(each) && !each.set && rightHref(each));
  return Boolean(first) && first === second;
}

/**
 * The cases near the example that fail as it does, and for no other known cause. The same URL in another
 * spelling always counts: if "=" with U+0338 fails and so does U+2260, then NFC is not the reason.
 */
async function neighboursThatFail(lead: Member, { prober, hasOtherCause }: Lab): Promise<Trace[]> {
  const traces = await Promise.all(
    Array.from(variationsOf(lead.found.request), async (request) => {
      const found = await prober.verdictOn(request);
      if (!isLike(found, lead.found) || (await firstFault(prober, found)) !== found) return [];
      const trace = traceOf(request);
      const counts =
        areOneURL(request, lead.found.request) || !hasOtherCause({ found, trace }, idOf(lead));
      return counts ? [trace] : [];
    }),
  );
  return traces.flat();
}

/** Takes a case that has the feature and passes, and makes it as plain as it can be while it has it. */
async function plainCasePasses({ id }: Feature, { prober, passes }: Lab): Promise<boolean> {
  const start = passes.smallestWith(id);
  if (!start) return false;
  const test = (request: Request): { request: Request } | undefined =>
    featureIdsOf(traceOf(request)).includes(id) ? { request } : undefined;
  return (await prober.verdictOn((await shrink({ request: start }, test)).request)) === "passed";
}

export function vagueTitle(found: Disagreement): string {
  const claim = `${describeEffect([found])} in some cases`;
  const last = textsOf(found.request).at(-1);
  if (!last) return claim;
  const place = last.role === "input" ? "" : ` as the ${last.role}`;
  return `${claim}, such as ${JSON.stringify(last.text.slice(0, 40))}${place}`;
}

async function titleOf(members: Member[], lab: Lab): Promise<string> {
  const [lead] = members;
  const { found, precision } = lead;
  const feature = namedFeature(members);
  const { phrase } = feature.condition.step;
  const named = `${verbOf(lead, lab.passes)} ${phrase.replace("{}", () => blankOf(members))}`;
  const qualifiers = qualifiersOf(feature);
  if ("pattern" in found.request) return named + qualifiers;
  // Each neighbour that crashes or hangs would cost a restart.
  const neighbours = isLost(found.actual) ? [] : await neighboursThatFail(lead, lab);

  const isNeeded = neighbours.every((trace) => trace.has(phrase));
  const isEnough = !(await plainCasePasses(feature, lab));
  if (!isNeeded || (!isEnough && precision < TELLING)) return vagueTitle(found);
  const areQualifiersNeeded = neighbours.every((trace) => featureIdsOf(trace).includes(feature.id));
  // The plain case had the qualifiers, so it says nothing of the step without them.
  if (qualifiers && !areQualifiersNeeded) return `${named}, in some cases`;
  return named + qualifiers + (isEnough ? "" : ", in some cases");
}

export async function describeBlame(all: Iterable<Member>, lab: Lab): Promise<Description> {
  const members = smallestFirst(all);
  const [{ found, feature }] = members;
  const { link, disputed } = feature.condition.step;
  const setter = setterOf(feature);
  return {
    title: await titleOf(members, lab),
    link: setter ? attribute(setter).link : link,
    example: found,
    id: idOf(members[0]),
    ...(disputed !== undefined && { disputed }),
  };
}
