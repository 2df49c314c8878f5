// The third layer: a decoded key to its path, and each step of a path to its spelling.

import { indexBefore } from "../infra/strings.js";
import { checkDepth } from "./errors.js";
import { fitToSchema, isTextType, typeAt } from "./schema.js";
import type { Settings } from "./settings.js";
import { endsInAppend, isIndex, toStep, type Step, type Steps } from "./steps.js";

/** A key that does not fit the syntax throughout, such as `a[b`, is an ordinary name. */
export function splitKey(key: string, settings: Settings): Steps {
  // A caller's `decode` may turn digits into a number, as decoders for qs often do, and it sees keys too.
  if (typeof key !== "string") key = String(key);
  const { open, close, dot, indexes } = settings;
  let end = open ? nextMark(key, 0, settings) : 0;
  if (end === 0 || end === key.length) return [key];

  const path: Steps = [key.slice(0, end)];
  while (end < key.length) {
    let step: Step;
    if (isAt(key, open, end)) {
      const start = end + open.length;
      end = close ? indexBefore(key, close, start, key.length) : nextMark(key, start, settings);
      if (close && end === key.length) return [key];
      step = key.slice(start, end);
      if (step === "") step = null;
      else if (indexes !== "none") step = toStep(step);
      if (typeof step === "string" && !settings.namesInBrackets) return [key];
      end += close.length;
    } else if (dot && isAt(key, dot, end)) {
      const start = end + dot.length;
      end = nextMark(key, start, settings);
      step = key.slice(start, end);
      if (indexes === "dot") step = toStep(step);
    } else {
      return [key];
    }
    path[path.length] = step;
    checkDepth(path, settings);
  }
  return path;
}

function isAt(key: string, mark: string, index: number): boolean {
  return key[index] === mark || key.slice(index, index + mark.length) === mark;
}

function nextMark(key: string, start: number, { open, dot }: Settings): number {
  const end = dot ? indexBefore(key, dot, start, key.length) : key.length;
  return indexBefore(key, open, start, end);
}

/** The text that one more step adds to a key. */
export function spellStep(step: Step, settings: Settings): string {
  return followsDot(step, settings)
    ? settings.dot + step
    : settings.open + (step ?? "") + settings.close;
}

function followsDot(step: Step, { dot, open, indexes, namesInBrackets }: Settings): boolean {
  if (!dot || step === null) return false;
  if (isIndex(step)) return indexes === "dot";
  // Brackets can hold the marks that would end a name after a dot: `f[a.b]`.
  return !namesInBrackets || (step.indexOf(dot) < 0 && step.indexOf(open) < 0);
}

/** Where a pair's value belongs, and that value, which a formatter may change. */
export interface Located {
  path: Steps;
  text: string | null;
}

export function locate(key: string, text: string | null, settings: Settings): Located {
  if (!settings.formatter) return { path: fitToSchema(splitKey(key, settings), settings), text };
  const read = settings.formatter.read(key, text);
  checkDepth(read[0], settings);
  return { path: fitToSchema(read[0], settings), text: read[1] };
}

/** Whether commas part this pair's value into items. They are text where the schema wants one text. */
export function takesItems(key: string, value: string, settings: Settings): boolean {
  if (!settings.schema) return true;
  const { path } = locate(key, value, settings);
  return endsInAppend(path) || !isTextType(typeAt(path, settings));
}

/** Whether the pair is a bare `a[]` that stands for an empty array. */
export function isEmptyArray({ path, text }: Located, settings: Settings): boolean {
  return settings.emptyArrays && text === null && endsInAppend(path);
}
