// The rules of the option `gaps`, which reading, writing and `update` share.

import type { Dictionary } from "./objects.js";
import { isArrayAt } from "./schema.js";
import type { Settings } from "./settings.js";
import { compareIndexes, spellsIndex, toStep, type Steps } from "./steps.js";

export type Gaps = Settings["gaps"];

/** The rule for the container at the first `depth` steps. A schema's array is always an array. */
export function gapsAt(path: Steps, depth: number, settings: Settings): Gaps {
  return isArrayAt(path.slice(0, depth), settings) ? "close" : settings.gaps;
}

/** Where gaps are kept, `[]` stands for one more than the highest index. This is that after `key`. */
export function indexAfter(key: string, nextIndex: number): number {
  const step = toStep(key);
  return typeof step === "number" ? Math.max(nextIndex, step + 1) : nextIndex;
}

/** The object's values as an array, if its keys are indexes that `gaps` takes for an array's. */
export function arrayIfIndexed(object: Dictionary, gaps: Gaps): Dictionary | unknown[] {
  const keys = Object.keys(object);
  const limit = Math.max(keys.length, typeof gaps === "number" ? gaps : 0);
  if (!keys.every((key) => spellsIndex(key) && +key < limit)) return object;
  return keys.sort(compareIndexes).map((key) => object[key]);
}
