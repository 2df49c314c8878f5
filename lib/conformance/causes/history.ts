// Answers that depend on earlier calls. Shrinking such a case in the subject that has seen those calls
// gives an example that passes anywhere else, so they are told apart first, in fresh subjects.

import { CONSTRUCTOR } from "../steps/url-class.js";
import type { Examiner } from "../subject/examiner.js";
import { outcomeOf, type Disagreement, type Verdict } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import { sizeOf } from "../texts.js";
import type { Description } from "./cause.js";
import { shrink } from "./shrink.js";

/** Each costs a start of the subject. */
const MOST = { rounds: 4, candidates: 6, triesToCut: 60, triesToShrink: 12 };

/** A start that takes longer than this many milliseconds, as a browser's does, is worth sharing. */
const SLOW_START = 1000;

function isSame(verdict: Verdict, { actual }: Disagreement): boolean {
  if (typeof verdict === "string") return verdict === "skipped";
  // The text of an error may hold an address or a time.
  return actual.error !== undefined
    ? outcomeOf(verdict) === "throws"
    : JSON.stringify(verdict.actual) === JSON.stringify(actual);
}

/** The disagreements whose answer changes when a fresh subject is asked for them in another order. */
export async function findUnstable(
  examiner: Examiner,
  all: readonly Disagreement[],
): Promise<Set<Disagreement>> {
  const unstable = new Set<Disagreement>();
  let rest = all.filter(({ actual }) => !isLost(actual));
  // Cases that spoil one another come out a few at a time, as each round leaves fewer to do it.
  for (let round = 0; round < MOST.rounds && rest.length > 0; round++) {
    const asked = rest.toReversed();
    const verdicts = await examiner.compareAfresh(asked.map(({ request }) => request));
    rest = asked.filter((found, i) => isSame(verdicts[i], found) || !unstable.add(found));
    if (rest.length === asked.length) break;
  }
  return unstable;
}

export async function passesAlone(examiner: Examiner, { request }: Disagreement): Promise<boolean> {
  return (await examiner.compareAfresh([request]))[0] === "passed";
}

/** The examples that pass in a fresh subject. */
export async function passingAlone(
  examiner: Examiner,
  examples: Disagreement[],
): Promise<Set<Disagreement>> {
  const passing = new Set<Disagreement>();
  for (const [i, example] of examples.entries()) {
    const start = performance.now();
    if (await passesAlone(examiner, example)) passing.add(example);
    // The rest then share two starts, in opposite orders. If any passes there, each has its own after all.
    if (i === 0 && passing.size === 0 && performance.now() - start > SLOW_START) {
      const rest = examples.slice(1).map(({ request }) => request);
      const verdicts = [
        await examiner.compareAfresh(rest),
        await examiner.compareAfresh(rest.toReversed()),
      ];
      if (!verdicts.flat().includes("passed")) break;
    }
  }
  return passing;
}

/** Asks a fresh subject for a sequence. Gives the disagreement at its end, if there is one. */
export async function replay(
  examiner: Examiner,
  after: Request[],
  request: Request,
): Promise<Disagreement | undefined> {
  const verdict = (await examiner.compareAfresh([...after, request])).at(-1)!;
  return typeof verdict === "string" ? undefined : { ...verdict, after };
}

/** The fewest of the calls before a disagreement that bring it about. */
async function shortestHistory(
  examiner: Examiner,
  { request }: Disagreement,
): Promise<Disagreement | undefined> {
  const log = examiner.askedBefore(request);
  let found = await replay(examiner, [request], request);
  // Most caches are small, so what matters is most often recent.
  for (let length = 1; !found && length < log.length * 8; length *= 8)
    found = await replay(examiner, log.slice(-length), request);
  if (!found) return undefined;

  let tries = MOST.triesToCut;
  for (let size = found.after!.length >> 1; size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let i = 0; i < found.after!.length && found.after!.length > 1 && tries-- > 0;) {
      const shorter: Disagreement | undefined = await replay(
        examiner,
        found.after!.toSpliced(i, size),
        request,
      );
      if (shorter) found = shorter;
      else i += size;
    }
  }
  return found;
}

/** Shrinks the one call before the example. The example is left, as it is known to pass alone. */
async function shrinkHistory(examiner: Examiner, found: Disagreement): Promise<Disagreement> {
  if (found.after!.length > 1) return found;
  let tries = MOST.triesToShrink;
  const test = async (
    request: Request,
  ): Promise<{ request: Request; found: Disagreement } | undefined> => {
    const shown = tries-- > 0 && (await replay(examiner, [request], found.request));
    return shown ? { request, found: shown } : undefined;
  };
  return (await shrink({ request: found.after![0], found }, test)).found;
}

export async function describeHistory(
  examiner: Examiner,
  unstable: Iterable<Disagreement>,
): Promise<Description> {
  const all = [...unstable].sort((a, b) => sizeOf(a.request) - sizeOf(b.request));
  const common = { link: CONSTRUCTOR.link, id: "wrong: earlier calls" };
  const distinct = new Map(all.toReversed().map((each) => [JSON.stringify(each.request), each]));
  const candidates = all.filter((each) => distinct.get(JSON.stringify(each.request)) === each);
  for (const candidate of candidates.slice(0, MOST.candidates)) {
    const found =
      (await passesAlone(examiner, candidate)) && (await shortestHistory(examiner, candidate));
    if (found)
      return {
        title: "The answer depends on earlier calls",
        example: await shrinkHistory(examiner, found),
        ...common,
      };
  }
  return { title: "The same request gets different answers", example: all[0], ...common };
}
