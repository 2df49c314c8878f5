import type { Path } from "./options.js";
import type { Settings } from "./settings.js";

/** The key is quoted, and cut short, because it may come from anyone and go to any log. */
export function refuse(path: Path, problem: string, Type?: typeof RangeError): never {
  throw new (Type || TypeError)(
    `The key ${JSON.stringify(path.join(".").slice(0, 100))} ${problem}`,
  );
}

/** The first step of a path is at depth 0. */
export function checkDepth(path: Path, settings: Settings): void {
  if (path.length > settings.maxDepth + 1)
    refuse(path, `is past maxDepth, ${settings.maxDepth}`, RangeError);
}

export function checkPairCount(count: number, key: string, settings: Settings): void {
  if (count > settings.maxPairs)
    refuse([key], `is past maxPairs, ${settings.maxPairs}`, RangeError);
}
