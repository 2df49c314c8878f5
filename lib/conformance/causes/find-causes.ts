// From disagreements to causes.

import { findOutdatedRules } from "../clues/outdated.js";
import type { Examiner } from "../subject/examiner.js";
import { outcomeOf, OUTCOMES, type Disagreement } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import { bySize } from "../texts.js";
import { findBrokenGetter } from "./broken-getter.js";
import { smallestFirst, type Cause, type Clue, type Description } from "./cause.js";
import { describeHistory, findUnstable, passesAlone, passingAlone } from "./history.js";
import { Prober } from "./prober.js";
import { plainestFault } from "./reduce.js";
import { isClue, Search, suspectOf, type Suspect } from "./search.js";
import { Passes } from "./spectrum.js";
import { describeBlame, idOf, vagueTitle, type Lab, type Member } from "./titles.js";

export interface Evidence {
  passed: readonly Request[];
  disagreements: readonly Disagreement[];
  /** Those from cases whose passes are not in `passed`. They say nothing of how often a step fails. */
  uncounted?: ReadonlySet<Disagreement>;
  /** Others to explain, which are in no count. A cause that has only these is left out of `causes`. */
  extras?: ReadonlySet<Disagreement>;
  /** Those that must be shrunk, whether or not the search needs them. */
  toShrink?: ReadonlySet<Disagreement>;
  onProgress?: (done: number, total: number) => void;
}

export interface Explanation {
  cause: Cause;
  /** What the disagreement shrank to, if it was shrunk. */
  minimal?: Disagreement;
}

export interface Diagnosis {
  /** The largest first. */
  causes: Cause[];
  explanations: Map<Disagreement, Explanation>;
}

interface Group {
  description: Description;
  suspects: Pick<Suspect, "original" | "minimal">[];
}

/** Clues are of one cause if a chain of kin leads from one to the other. */
function familiesOf(clues: Clue[]): Clue[][] {
  let families: Clue[][] = [];
  for (const clue of clues) {
    const kin = families.filter((family) => family.some((other) => other.isAkin(clue)));
    families = [...families.filter((family) => !kin.includes(family)), [...kin.flat(), clue]];
  }
  return families.map(smallestFirst);
}

function groupsOf(search: Search, lab: Lab): Promise<Group[]> {
  const followers = new Map<Member | Clue, Suspect[]>();
  for (const suspect of search.suspects) {
    const explanation = search.explanationOf(suspect)!;
    if (!followers.has(explanation)) followers.set(explanation, []);
    followers.get(explanation)!.push(suspect);
  }
  const group = async (
    all: (Member | Clue)[],
    description: Promise<Description>,
  ): Promise<Group> => ({
    description: await description,
    suspects: all.flatMap((each) => followers.get(each)!),
  });

  const clues = [...followers.keys()].filter((each) => isClue(each));
  const members = [...followers.keys()].filter((each): each is Member => !isClue(each));
  const blames = [...new Set(members.map(idOf))].map((id) =>
    members.filter((each) => idOf(each) === id),
  );
  return Promise.all([
    ...familiesOf(clues).map((kin) => group(kin, kin[0].describe(kin, lab.prober))),
    ...blames.map((all) => group(all, describeBlame(all, lab))),
  ]);
}

async function searchAll(
  examiner: Examiner,
  all: Disagreement[],
  evidence: Evidence,
): Promise<Group[]> {
  if (all.length === 0) return [];
  const { uncounted, extras, toShrink, onProgress } = evidence;
  const isCounted = (found: Disagreement): boolean => !uncounted?.has(found) && !extras?.has(found);
  const getter = findBrokenGetter(all.filter(isCounted), evidence.passed.length);
  const isExcused = getter?.explains ?? (() => false);
  const excused = all.filter(isExcused);
  const disagreements = all.filter((found) => !isExcused(found));
  const passes = new Passes([
    ...evidence.passed,
    ...excused.filter(isCounted).map(({ request }) => request),
  ]);
  const prober = new Prober(examiner, isExcused);
  const suspects = await Promise.all(
    disagreements.map(async (original): Promise<Suspect> => ({
      ...suspectOf(
        original,
        isLost(original.actual) ? original : await plainestFault(prober, original),
      ),
      isCounted: isCounted(original),
      isWanted: toShrink?.has(original) ?? false,
    })),
  );

  const groups: Group[] = getter
    ? [{ description: getter.description, suspects: excused.map((original) => ({ original })) }]
    : [];
  let done = 0;
  for (const outcome of OUTCOMES) {
    const chosen = suspects.filter(({ found }) => outcomeOf(found) === outcome);
    if (chosen.length === 0) continue;
    onProgress?.(done, suspects.length);
    const outdated = outcome === "wrong" ? await findOutdatedRules(prober) : [];
    const search = new Search(chosen, outdated, prober, passes);
    await search.run();
    groups.push(
      ...(await groupsOf(search, {
        prober,
        passes,
        hasOtherCause: search.hasOtherCause.bind(search),
      })),
    );
    done += chosen.length;
  }
  onProgress?.(done, done);
  return groups;
}

/**
 * Tries each example in a fresh subject. Where it passes, shrinking may have strayed from a fault that
 * needs no history, so the smallest case of the cause is tried too, and is the example if it fails.
 */
async function confirm(
  examiner: Examiner,
  groups: Group[],
  unstable: Set<Disagreement>,
): Promise<Group[]> {
  const examples = groups.map(({ description }) => description.example);
  const passing = await passingAlone(examiner, examples);
  const confirmed = groups.filter(({ description }) => !passing.has(description.example));
  for (const { description, suspects } of groups.filter((group) => !confirmed.includes(group))) {
    const originals = suspects.map(({ original }) => original);
    const [example] = originals.toSorted(bySize);
    if (await passesAlone(examiner, example)) for (const each of originals) unstable.add(each);
    else
      confirmed.push({
        description: { ...description, title: vagueTitle(example), example },
        suspects,
      });
  }
  return confirmed;
}

export async function findCauses(examiner: Examiner, evidence: Evidence): Promise<Diagnosis> {
  const { disagreements, extras = new Set() } = evidence;
  const all = [...disagreements, ...extras];
  const unstable = await findUnstable(examiner, all);
  const stable = all.filter((each) => !unstable.has(each));
  const groups = await confirm(examiner, await searchAll(examiner, stable, evidence), unstable);
  if (unstable.size > 0) {
    const suspects = Array.from(unstable, (original) => ({ original }));
    groups.push({ description: await describeHistory(examiner, unstable), suspects });
  }

  const explanations = new Map<Disagreement, Explanation>();
  const causes = groups.map(({ description: { title, link, ...rest }, suspects }) => {
    const count = suspects.filter(({ original }) => !extras.has(original)).length;
    const cause = { title, link, count, ...rest };
    for (const { original, minimal } of suspects) explanations.set(original, { cause, minimal });
    return cause;
  });
  return {
    causes: causes.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count),
    explanations,
  };
}
