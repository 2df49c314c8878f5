// The steps of a path: names, indexes, and null for the end of an array.

import { Char } from "../infra/char.js";

/** An index with more digits than a number holds exactly, such as a 64-bit id. */
interface LongIndex {
  toString(): string;
}

export type Index = number | (LongIndex & object);

export type Step = string | Index | null;

/** The public `Path`, which only a formatter sees, has no long indexes. */
export type Steps = Step[];

const EXACT_DIGITS = 15;

/** Digits with no leading zero are an index. Any other text is a name. */
export function toStep(text: string): string | Index {
  if (text === "") return text;
  let index = 0;
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c < Char.Digit0 || c > Char.Digit9 || (i > 0 && index === 0)) return text;
    index = index * 10 + c - Char.Digit0;
  }
  return text.length > EXACT_DIGITS ? { toString: () => text } : index;
}

export function isIndex(step: Step): step is Index {
  return typeof step !== "string" && step !== null;
}

export function spellsIndex(name: string): boolean {
  return isIndex(toStep(name));
}

/** Orders indexes by their digits. Long ones may round to the same number. */
export function compareIndexes(a: string, b: string): number {
  return +a - +b || a.length - b.length || (a < b ? -1 : 1);
}

/** Whether the key ends in `[]`. */
export function endsInAppend(path: Steps): boolean {
  return path.length > 1 && path[path.length - 1] === null;
}

/** A text that two paths share only if they lead to the same place. */
export function pathId(path: Steps): string {
  return path.map((step) => (step === null ? "" : JSON.stringify(String(step)))).join();
}
