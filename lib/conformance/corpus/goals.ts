// What the corpus must cover: which of a case's conditions count, and in which contexts.

import type { Setter } from "../components.js";
import type { Condition, SchemeKind, Trace } from "../steps/step.js";
import { attribute } from "../steps/url-class.js";

export interface Goal {
  condition: Condition;
  kind?: SchemeKind;
  setter?: Setter;
}

/** One code point of a domain. Too many to have a case each, so their kinds stand for all but a few. */
const CODE_POINT = /^U\+(?!00[0-7]|200[CD]|00DF|03C2|3002)/;

/** The controls that lie inside their range, and so need not be tried in every context. */
const MIDDLE_CONTROL = /^U\+00(?!00|1F|7F)/;

/** Null for a condition that needs no case of its own. */
function goalOf({ kind, setter }: Trace, condition: Condition): Goal | null {
  const { step, detail } = condition;
  const isOfHosts = step.writes?.join() === "hostname";
  const hasBlank = step.phrase.includes("{}");
  if (isOfHosts && CODE_POINT.test(detail)) return null;
  if (hasBlank && detail === "") return null;
  if (hasBlank && MIDDLE_CONTROL.test(detail)) return setter ? null : { condition };
  // These setters do the work of others, so the details are left to those.
  if (
    (setter === "hostname" || setter === "href") &&
    detail !== "" &&
    step.link !== attribute(setter).link
  )
    return null;

  // Parsers share these algorithms among their schemes and setters, so a detail needs only one case.
  if (step.mark === "encoding") return { condition, setter };
  if (step.mark !== undefined) return setter ? null : { condition };
  if (isOfHosts)
    return detail !== "" ? { condition } : setter ? { condition, setter } : { condition, kind };
  if (setter && step.link === attribute(setter).link) return { condition, kind };
  if (hasBlank) return { condition, setter, kind: setter ? undefined : kind };
  return { condition, kind, setter };
}

/** Gives the goals that a case meets. The same goal is always the same object. */
export class Goals {
  private readonly byKey = new Map<string, Goal>();
  private readonly byContext = new Map<string, Map<Condition, Goal | null>>();

  /** The most particular come first, since a case for one of them meets the general ones too. */
  of(trace: Trace): Goal[] {
    const context = `${trace.kind} ${trace.setter} ${trace.isRefused}`;
    if (!this.byContext.has(context)) this.byContext.set(context, new Map());
    const known = this.byContext.get(context)!;
    // A refusal hides the states before it, and they are better tried where it does not.
    const conditions = [...trace.conditions].slice(trace.isRefused ? trace.lastStateStart : 0);
    const goals = new Set<Goal>();
    for (const condition of conditions.reverse()) {
      if (!known.has(condition)) known.set(condition, this.intern(trace, condition));
      const goal = known.get(condition);
      if (goal) goals.add(goal);
    }
    return [...goals];
  }

  private intern(trace: Trace, condition: Condition): Goal | null {
    const goal = goalOf(trace, condition);
    if (!goal) return null;
    const key = `${condition.id} ${goal.kind} ${goal.setter} ${trace.isRefused}`;
    if (!this.byKey.has(key)) this.byKey.set(key, goal);
    return this.byKey.get(key)!;
  }
}

/** A case's comment, which links to its step and names it. */
export function describeGoal({ condition: { step, detail }, kind, setter }: Goal): string {
  const notes = [
    !step.phrase.includes("{}") && detail,
    kind && `in a ${kind} URL`,
    setter && `in the ${setter} setter`,
  ].filter(Boolean);
  const phrase =
    step.phrase.replace("{}", () => detail) + (notes.length > 0 ? ` (${notes.join(", ")})` : "");
  return `${step.link} - ${phrase}`;
}
