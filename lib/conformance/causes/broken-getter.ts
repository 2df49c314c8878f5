// A getter that is wrong for most URLs, as when `searchParams` is missing. It would leave few cases that
// pass, and so nothing to tell a sound step from a faulty one. It is therefore set aside first.

import { attribute } from "../steps/url-class.js";
import type { Disagreement } from "../subject/judge.js";
import { PROPERTIES } from "../subject/protocol.js";
import { bySize } from "../texts.js";
import type { Description } from "./cause.js";

export interface BrokenGetter {
  description: Description;
  /** Whether the getter is all that is wrong in a case. */
  explains(found: Disagreement): boolean;
}

/** Fewer than this, in a very short run, could well be of one step. */
const FEWEST = 100;

export function findBrokenGetter(
  disagreements: readonly Disagreement[],
  passes: number,
): BrokenGetter | undefined {
  for (const name of PROPERTIES.filter((each) => each !== "href")) {
    const explains = ({ expected }: Disagreement): boolean => Object.keys(expected).join() === name;
    const cases = disagreements.filter(explains);
    if (cases.length <= Math.max(passes / 2, FEWEST)) continue;
    const [example] = cases.sort(bySize);
    const title = `Wrong result from the ${name} getter`;
    return {
      description: { title, link: attribute(name).link, example, id: `wrong: the ${name} getter` },
      explains,
    };
  }
  return undefined;
}
