import {
  generateAbsoluteURL,
  generateAssignment,
  generateDomain,
  generateQuery,
  generateReference,
} from "./generate.js";
import { rightHref } from "../oracle.js";
import type { Request } from "../subject/protocol.js";
import type { Random } from "./random.js";

export const BASIC_SUITES = ["parse", "setters", "hosts", "query"] as const;

type BasicSuite = (typeof BASIC_SUITES)[number];

export function suiteOf(request: Request): BasicSuite {
  return "query" in request ? "query" : request.set ? "setters" : "parse";
}

export function generateValidURL(random: Random): string {
  for (;;) {
    const href = rightHref({ input: generateAbsoluteURL(random) });
    if (href) return href;
  }
}

const GENERATORS: [BasicSuite, (random: Random) => Request][] = [
  ["parse", (random) => ({ input: generateAbsoluteURL(random) })],
  ["parse", (random) => ({ input: generateReference(random), base: generateValidURL(random) })],
  [
    "setters",
    (random) => ({
      input: generateValidURL(random),
      set: random.several(1, 3, () => generateAssignment(random)),
    }),
  ],
  ["parse", (random) => ({ input: generateReference(random), base: generateAbsoluteURL(random) })],
  ["hosts", (random) => ({ input: `https://${generateDomain(random)}/` })],
  ["setters", (random) => ({ input: generateValidURL(random), set: [generateAssignment(random)] })],
  ["query", (random) => ({ query: generateQuery(random) })],
];

/** The kinds of request take turns. */
export function generateRequest(
  random: Random,
  turn: number,
  suites: readonly BasicSuite[] = BASIC_SUITES,
): Request {
  const chosen = GENERATORS.filter(([suite]) => suites.includes(suite));
  return chosen[turn % chosen.length][1](random);
}
