import type { Steps } from "./steps.js";

/** The key is quoted, and cut short, because it may come from anyone and go to any log. */
function message(path: Steps, problem: string): string {
  return `The key ${JSON.stringify(path.join(".").slice(0, 100))} ${problem}`;
}

export function refuse(path: Steps, problem: string): never {
  throw new TypeError(message(path, problem));
}

/** The first step of a path is at depth 0. */
export function checkDepth(path: Steps, { maxDepth }: { maxDepth: number }): void {
  if (path.length > maxDepth + 1)
    throw new RangeError(message(path, `is past maxDepth, ${maxDepth}`));
}

export function checkPairCount(
  count: number,
  key: string,
  { maxPairs }: { maxPairs: number },
): void {
  if (count > maxPairs) throw new RangeError(message([key], `is past maxPairs, ${maxPairs}`));
}
