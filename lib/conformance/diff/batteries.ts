// The lists of cases that a run of `diff` goes through, in their order.

import type { Request } from "../subject/protocol.js";
import { ageNamed } from "../unicode/ages.js";
import { generateRelatives, historyRequests } from "./history.js";
import { lengthRequests, withPadding } from "./lengths.js";
import { Random } from "./random.js";
import { BASIC_SUITES, generateRequest, suiteOf } from "./requests.js";
import { generateSequence, sequenceRequests } from "./sequences.js";
import { sweepHosts } from "./sweep.js";
import { systematicRequests } from "./systematic.js";

export const DIFF_SUITES = [...BASIC_SUITES, "lengths", "sequences", "history"] as const;

export type DiffSuite = (typeof DIFF_SUITES)[number];

type LaterSuite = Exclude<DiffSuite, (typeof BASIC_SUITES)[number]>;

export type Stage = "generated cases" | "code points" | LaterSuite | `generated ${LaterSuite}`;

export interface Battery {
  /** Names it in a baseline, and in reports of progress. */
  name: Stage;
  /** False for the kinds of case that a baseline with no `outcomes` knows nothing of. */
  isBasic: boolean;
  /** They are made as they are asked, since there may be millions. */
  requests: Iterable<Request>;
  size: number;
}

export interface Choice {
  suites: readonly DiffSuite[];
  seed: number;
  count: number;
  unicode?: string;
}

/** How many of each later kind are generated, for each case that `count` asks for. */
const SHARES = { lengths: 1 / 8, sequences: 1 / 8, history: 1 / 80 };

const FIXED = { lengths: lengthRequests, sequences: sequenceRequests, history: historyRequests };

function* times(count: number, make: (turn: number) => Request): Generator<Request> {
  for (let turn = 0; turn < count; turn++) yield make(turn);
}

/**
 * The basic ones must stay as they are, and first: a baseline with no `outcomes` has only a count of
 * their disagreements to go by.
 */
function* basicBatteries({ suites, seed, count, unicode }: Choice): Generator<Battery> {
  const chosen = BASIC_SUITES.filter((suite) => suites.includes(suite));
  if (chosen.length === 0) return;
  const random = new Random(seed);
  const requests = times(count, (turn) => generateRequest(random, turn, chosen));
  yield { name: "generated cases", isBasic: true, requests, size: count };

  const fixed = [...systematicRequests()].filter((request) => chosen.includes(suiteOf(request)));
  if (chosen.includes("hosts"))
    for (const host of sweepHosts(unicode === undefined ? Infinity : ageNamed(unicode)))
      fixed.push({ input: `https://${host}/` });
  yield { name: "code points", isBasic: true, requests: fixed, size: fixed.length };
}

function generated(stage: LaterSuite, { seed, count }: Choice): Request[] {
  const random = new Random(seed);
  return Array.from({ length: Math.ceil(count * SHARES[stage]) }, (_, turn) => {
    if (stage === "lengths") return withPadding(random, generateRequest(random, turn));
    return stage === "sequences" ? generateSequence(random, turn) : generateRelatives(random, turn);
  }).flat();
}

export function* batteriesFor(choice: Choice): Generator<Battery> {
  yield* basicBatteries(choice);
  for (const stage of ["lengths", "sequences", "history"] as const) {
    if (!choice.suites.includes(stage)) continue;
    const battery = (name: Stage, requests: Request[]): Battery => ({
      name,
      isBasic: false,
      requests,
      size: requests.length,
    });
    yield battery(stage, [...FIXED[stage]()]);
    yield battery(`generated ${stage}`, generated(stage, choice));
  }
}
