// The third layer: a decoded key to and from its path.

import { Char, codeUnitAt } from "../infra/char.js";
import { indexBefore } from "../infra/strings.js";
import { checkDepth, refuse } from "./errors.js";
import type { Path, Step } from "./options.js";
import type { Settings } from "./settings.js";

/** A key that does not fit the syntax throughout is an ordinary name. */
export function splitKey(key: string, settings: Settings): Path {
  const { open, close, dot } = settings;
  let end = open ? nextMark(key, 0, settings) : 0;
  if (end === 0) return [key];

  const path: Path = [key.slice(0, end)];
  while (end < key.length) {
    const isBracket = key[end] === open || key.slice(end, end + open.length) === open;
    if (!isBracket && nextMark(key, end, settings) > end) return [key];
    const start = end + (isBracket ? open : dot).length;
    end = isBracket && close ? key.indexOf(close, start) : nextMark(key, start, settings);
    let step: Step = key.slice(start, end);
    if (isBracket) {
      step = stepInBrackets(step);
      if (
        end < 0 ||
        (typeof step === "string" && settings.nesting !== "bracket" && settings.nesting !== "mixed")
      )
        return [key];
      end += close.length;
    }
    path[path.length] = step;
    checkDepth(path, settings);
  }
  return path;
}

/** Digits with no leading zero are an index, and nothing is the end of the array. */
function stepInBrackets(text: string): Step {
  let index: number | null = null;
  for (let i = 0; i < text.length; i++) {
    const c = codeUnitAt(text, i);
    if (c < Char.Digit0 || c > Char.Digit9 || index === 0) return text;
    index = (index || 0) * 10 + c - Char.Digit0;
  }
  return index;
}

function nextMark(key: string, start: number, settings: Settings): number {
  const end = indexBefore(key, settings.open, start, key.length);
  return settings.dot ? indexBefore(key, settings.dot, start, end) : end;
}

/** Marks count whether or not they are escaped, so a name that holds one cannot be written. */
export function joinKey(path: Path, settings: Settings): string {
  let key = path[0] as string;
  for (let i = 1; i < path.length; i++) {
    const step = path[i];
    key +=
      settings.dot && typeof step === "string"
        ? settings.dot + step
        : settings.open + (step === null ? "" : step) + settings.close;
  }
  if (JSON.stringify(splitKey(key, settings)) !== JSON.stringify(path))
    refuse(path, "would not read back; change nesting or the marks");
  return key;
}
