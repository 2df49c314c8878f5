// From disagreements to causes.

import { traceOf } from "../steps/trace.js";
import type { Examiner } from "../subject/examiner.js";
import { outcomeOf, OUTCOMES, type Disagreement } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import type { Witness } from "./blame.js";
import { causeOf, idOf, type Cause, type Member } from "./cause.js";
import { featureIdsOf } from "./features.js";
import { Prober } from "./prober.js";
import { plainestFault } from "./reduce.js";
import { Search, type Suspect } from "./search.js";
import { Passes } from "./spectrum.js";

export interface Evidence {
  passed: readonly Request[];
  disagreements: readonly Disagreement[];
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

export async function findCauses(examiner: Examiner, evidence: Evidence): Promise<Diagnosis> {
  const { disagreements, toShrink, onProgress } = evidence;
  const passes = new Passes(disagreements.length > 0 ? evidence.passed : []);

  const prober = new Prober(examiner);
  const suspects = await Promise.all(
    disagreements.map(async (original): Promise<Suspect> => {
      const first = isLost(original.actual) ? original : await plainestFault(prober, original);
      const isWanted = toShrink?.has(original) ?? false;
      return { original, first, features: featureIdsOf(traceOf(first.request)), isWanted };
    }),
  );

  const groups = new Map<string, { members: Map<Witness, Member>; suspects: Suspect[] }>();
  let done = 0;
  for (const outcome of OUTCOMES) {
    const search = new Search(
      suspects.filter(({ first }) => outcomeOf(first) === outcome),
      prober,
      passes,
    );
    if (search.suspects.length === 0) continue;
    onProgress?.(done, suspects.length);
    await search.run();
    for (const suspect of search.suspects) {
      const member = search.memberFor(suspect);
      const id = idOf(member);
      if (!groups.has(id)) groups.set(id, { members: new Map(), suspects: [] });
      groups.get(id)!.members.set(member.witness, member);
      groups.get(id)!.suspects.push(suspect);
    }
    done += search.suspects.length;
  }
  if (done > 0) onProgress?.(done, done);

  const explanations = new Map<Disagreement, Explanation>();
  const causes = [...groups.values()].map(({ members, suspects }) => {
    const cause = causeOf([...members.values()], suspects.length);
    for (const { original, minimal } of suspects) explanations.set(original, { cause, minimal });
    return cause;
  });
  return { causes: causes.sort((a, b) => b.count - a.count), explanations };
}
