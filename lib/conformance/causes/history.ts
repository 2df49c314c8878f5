// Answers that depend on earlier calls. Shrinking such a case in the subject that has seen those calls
// gives an example that passes anywhere else, so they are told apart first, in fresh subjects.

import { isDeepStrictEqual } from "node:util";
import { rightAnswer } from "../oracle.js";
import { CONSTRUCTOR } from "../steps/url-class.js";
import type { Examiner } from "../subject/examiner.js";
import { judge, type Disagreement } from "../subject/judge.js";
import type { Answer, Request } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import { bySize } from "../texts.js";
import type { Description } from "./cause.js";
import { shrink } from "./shrink.js";

/** Each costs a start of the subject. */
const MOST = { rounds: 4, candidates: 6, triesToCut: 60, triesToShrink: 12 };

/** A start that takes longer than this many milliseconds, as a browser's does, is worth sharing. */
const SLOW_START = 1000;

/** By the subject's answers, and not by verdicts, since WPT's cases are judged on other fields than ours. */
function isRepeated(answer: Answer, { actual }: Disagreement): boolean {
  // The text of an error or a crash may hold an address or a time.
  return Object.entries(actual).every(([field, value]) =>
    ["error", "crash", "hang"].includes(field)
      ? field in answer
      : isDeepStrictEqual(answer[field as keyof Answer], value),
  );
}

async function askAfresh(examiner: Examiner, cases: readonly Disagreement[]): Promise<Answer[]> {
  await examiner.refresh();
  return examiner.ask(cases.map(({ request }) => request));
}

/** Whether any of the cases passes, when a fresh subject is asked for them in this order. */
async function anyPasses(examiner: Examiner, cases: readonly Disagreement[]): Promise<boolean> {
  const answers = await askAfresh(examiner, cases);
  return cases.some(
    (found, i) =>
      !isRepeated(answers[i], found) &&
      judge(found.request, rightAnswer(found.request), answers[i]) === "passed",
  );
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
    const answers = await askAfresh(examiner, asked);
    for (const [i, found] of asked.entries())
      if (!isRepeated(answers[i], found)) unstable.add(found);
    rest = asked.filter((found) => !unstable.has(found));
    if (rest.length === asked.length) break;
  }
  return unstable;
}

export function passesAlone(examiner: Examiner, found: Disagreement): Promise<boolean> {
  return anyPasses(examiner, [found]);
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
      const rest = examples.slice(1);
      if (!(await anyPasses(examiner, rest)) && !(await anyPasses(examiner, rest.toReversed())))
        break;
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
  await examiner.refresh();
  const verdict = (await examiner.compare([...after, request])).at(-1)!;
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
  const all = [...unstable].sort(bySize);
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
