import {
  generateAbsoluteURL,
  generateAssignment,
  generateDomain,
  generateQuery,
  generateReference,
} from "./generate.js";
import { rightAnswer } from "./oracle.js";
import type { Request } from "../subject/protocol.js";
import type { Random } from "./random.js";

function generateValidURL(random: Random): string {
  for (;;) {
    const { href } = rightAnswer({ input: generateAbsoluteURL(random) });
    if (href) return href;
  }
}

const GENERATORS: ((random: Random) => Request)[] = [
  (random) => ({ input: generateAbsoluteURL(random) }),
  (random) => ({ input: generateReference(random), base: generateValidURL(random) }),
  (random) => ({
    input: generateValidURL(random),
    set: random.several(1, 3, () => generateAssignment(random)),
  }),
  (random) => ({ input: generateReference(random), base: generateAbsoluteURL(random) }),
  (random) => ({ input: `https://${generateDomain(random)}/` }),
  (random) => ({ input: generateValidURL(random), set: [generateAssignment(random)] }),
  (random) => ({ query: generateQuery(random) }),
];

/** The kinds of request take turns. */
export function generateRequest(random: Random, turn: number): Request {
  return GENERATORS[turn % GENERATORS.length](random);
}
