// The vocabulary in which causes are named and the corpus is chosen: the steps of the standard, and
// the conditions under which a case takes them.

import type { Component, Setter } from "../components.js";
import type { Answer } from "../subject/protocol.js";

/** What a subject did with a case. A setter accepts or refuses by changing the URL or leaving it. */
export type Effect = "accepts" | "refuses" | "wrong" | "throws" | "crashes" | "hangs";

/** A kind of difference that only certain steps can make: in spelling alone, or in one field alone. */
export type Mark = "encoding" | "IPv6 spelling" | keyof Answer;

/** A state or an algorithm of the standard. */
export interface Algorithm {
  link: string;
  /** The components that it decides. By default, all. */
  writes?: readonly Component[];
  /** If given, it explains only differences with this mark. */
  mark?: Mark;
  /** Whenever it does not fail, it gives an IPv4 address. */
  givesIPv4?: boolean;
}

/** One branch of an algorithm. */
export interface Step extends Algorithm {
  /** The input that takes it, to follow "Refuses". In place of "{}" go the details of the cases. */
  phrase: string;
  /** It catches what no branch of its own describes, so it yields to one that does. */
  isFallback?: boolean;
  /** The standard allows this input where a stricter parser would not, so it is never why a subject accepts. */
  isLaxity?: boolean;
  /** It only tells which version of Unicode a case needs, so no fault lies in it. */
  isDating?: boolean;
  /** Where the rule is under discussion. */
  disputed?: string;
}

/** A step, taken with one detail, such as a character. With the detail "", it is the step as a whole. */
export interface Condition {
  id: number;
  step: Step;
  detail: string;
}

export type SchemeKind = "special" | "file" | "non-special";

/** Write the link out whole, so that `npm run standard` finds it. */
export function algorithm(link: string, traits?: Omit<Algorithm, "link">): Algorithm {
  return { link, ...traits };
}

/** By phrase, and then by detail. */
const known = new Map<string, Map<string, Condition>>();
let conditionCount = 0;

/** The steps that the standard takes for one case. */
export class Trace {
  readonly conditions = new Set<Condition>();
  kind?: SchemeKind;
  setter?: Setter;
  /** The parser returned failure, which hides most of what the steps before it did. */
  isRefused = false;
  /** How many of the conditions were met before the last state began. */
  lastStateStart = 0;

  /** Whether the case takes the step with this phrase, with one of the details if any are given. */
  has(phrase: string, ...details: string[]): boolean {
    const byDetail = known.get(phrase);
    return (details.length > 0 ? details : [""]).some((detail) =>
      this.conditions.has(byDetail?.get(detail) as Condition),
    );
  }

  /** A phrase stands for one step, so no two may share one. A detail that is false is left out. */
  take(where: Omit<Step, "phrase">, phrase: string, ...details: (string | false)[]): void {
    let byDetail = known.get(phrase);
    if (!byDetail) {
      byDetail = new Map([["", { id: conditionCount++, step: { ...where, phrase }, detail: "" }]]);
      known.set(phrase, byDetail);
    }
    const whole = byDetail.get("")!;
    this.conditions.add(whole);
    for (const detail of details) {
      if (detail === false) continue;
      let condition = byDetail.get(detail);
      if (!condition)
        byDetail.set(detail, (condition = { id: conditionCount++, step: whole.step, detail }));
      this.conditions.add(condition);
    }
  }
}

export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

const ASCII_NAMES = Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (code < 0x20 || code === 0x7f) return codePointName(character);
  return character === '"' ? `'"'` : `"${character}"`;
});

/** A character as a detail. Outside ASCII, only domains tell one from another. */
export function nameOf(character: string | undefined): string {
  return character ? (ASCII_NAMES[character.charCodeAt(0)] ?? "non-ASCII text") : "the end";
}

/** The characters of `text` that are not ASCII letters or digits. */
export function oddCharacters(text: string): string[] {
  return text.match(/[^A-Za-z0-9]/gu) ?? [];
}
