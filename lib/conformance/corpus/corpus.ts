// Chooses test cases by what they cover: each step of the standard, under each of its conditions, in
// each kind of URL and under each setter. Each case is the smallest that takes the step it is named for.

import { shrink } from "../causes/shrink.js";
import { Random } from "../diff/random.js";
import { generateRequest } from "../diff/requests.js";
import { sweepHosts } from "../diff/sweep.js";
import { systematicRequests } from "../diff/systematic.js";
import { toWPT, type WPTFiles } from "../diff/wpt-format.js";
import { rightHref } from "../oracle.js";
import { traceOf } from "../steps/trace.js";
import {
  hasLoneSurrogate,
  isURLRequest,
  type Request,
  type URLRequest,
} from "../subject/protocol.js";
import { describeGoal, Goals, type Goal } from "./goals.js";
import { HARD_CASES } from "./hard-cases.js";
import { longCases } from "./long-cases.js";

const GENERATED = 20_000;

/** WPT's formats hold one assignment, which may not throw, and typed languages hold no lone surrogate. */
function fitsWPT(request: Request): boolean {
  if (hasLoneSurrogate(request)) return false;
  // The file of forms is for the parser, to which a leading "?" is nothing special.
  if ("query" in request) return !request.query.startsWith("?");
  if (!isURLRequest(request)) return true;
  // A harness may take a base for granted, since each of WPT's is a URL.
  if (!request.set)
    return request.base === undefined || rightHref({ input: request.base }) !== undefined;
  const { input, base, set } = request;
  return (
    set.length === 1 &&
    base === undefined &&
    rightHref({ input }) === input &&
    rightHref(request) !== undefined
  );
}

function candidates(): Request[] {
  const random = new Random(1);
  return [
    ...systematicRequests(),
    ...sweepHosts().map((host) => ({ input: `https://${host}/` })),
    ...Array.from({ length: GENERATED }, (_, i) => generateRequest(random, i)),
  ];
}

/** An assignment shows little if the URL has that value already, so shrinking must not bring that about. */
function isAsTelling(request: Request, original: Request): boolean {
  if (!isURLRequest(request) || !request.set || !isURLRequest(original)) return true;
  const [[, value]] = request.set;
  const changes = (each: URLRequest): boolean => rightHref(each) !== each.input;
  return (
    (!value.includes("a") || original.set![0][1].includes("a")) &&
    (changes(request) || !changes(original))
  );
}

interface Case {
  request: Request;
  /** The one that it was shrunk for. */
  goal: Goal;
  meets: Goal[];
}

async function chooseCases(): Promise<Case[]> {
  const goals = new Goals();
  const met = new Set<Goal>();
  const cases: Case[] = [];
  // Cases shrink by way of the same few requests.
  const known = new Map<string, Goal[]>();
  function goalsOf(request: Request): Goal[] {
    const key = JSON.stringify(request);
    if (!known.has(key)) known.set(key, fitsWPT(request) ? goals.of(traceOf(request)) : []);
    return known.get(key)!;
  }

  for (const candidate of candidates()) {
    for (const goal of goalsOf(candidate)) {
      if (met.has(goal)) continue;
      const test = (request: Request): { request: Request } | undefined =>
        isAsTelling(request, candidate) && goalsOf(request).includes(goal)
          ? { request }
          : undefined;
      const { request } = await shrink({ request: candidate }, test);
      const meets = goalsOf(request);
      for (const each of meets) met.add(each);
      cases.push({ request, goal, meets });
    }
  }

  // A hard case is named for the step that it shares with the fewest others.
  const counts = countGoals(cases);
  const hard = HARD_CASES.map((request) => {
    const meets = goalsOf(request);
    return {
      request,
      meets,
      goal: meets.reduce((a, b) => ((counts.get(b) ?? 0) < (counts.get(a) ?? 0) ? b : a)),
    };
  });
  return [...withoutRedundant(cases, countGoals([...cases, ...hard])), ...hard];
}

function countGoals(cases: Case[]): Map<Goal, number> {
  const counts = new Map<Goal, number>();
  for (const goal of cases.flatMap(({ meets }) => meets))
    counts.set(goal, (counts.get(goal) ?? 0) + 1);
  return counts;
}

/** Drops each case that meets no goal but those that others meet. */
function withoutRedundant(cases: Case[], counts: Map<Goal, number>): Case[] {
  return cases.filter(({ meets }) => {
    const isNeeded = meets.some((goal) => counts.get(goal) === 1);
    if (!isNeeded) for (const goal of meets) counts.set(goal, counts.get(goal)! - 1);
    return isNeeded;
  });
}

function commentOf({ request, goal }: Case): string {
  const disputed = [...traceOf(request).conditions].find(({ step }) => step.disputed)?.step
    .disputed;
  return describeGoal(goal) + (disputed ? `. Disputed: ${disputed}` : "");
}

/** The files of the corpus, by name. They are the same on every run. */
export async function corpus(): Promise<WPTFiles> {
  const cases = (await chooseCases()).map((each) => ({
    kind: commentOf(each),
    request: each.request,
  }));
  cases.sort((a, b) => (a.kind < b.kind ? -1 : a.kind > b.kind ? 1 : 0));
  return toWPT([...cases, ...longCases().filter(({ request }) => fitsWPT(request))]);
}
