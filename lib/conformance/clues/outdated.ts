// What a subject predates: a change of the standard, or a version of Unicode. It is said to only if it
// gives the old results on plain cases, and the right ones on cases that did not change.

import { domainToASCII } from "../../idna/index.js";
import type { Clue, Description, Traced } from "../causes/cause.js";
import type { Prober } from "../causes/prober.js";
import { effectOf } from "../causes/symptom.js";
import { toRequest } from "../shorthand.js";
import { DOMAIN, FIRST_NEW } from "../steps/domains.js";
import type { Disagreement } from "../subject/judge.js";
import type { Answer, Request } from "../subject/protocol.js";
import { codePointsByAge, VERSIONS } from "../unicode/ages.js";
import { CHANGES, type Change } from "./changes.js";

class OutdatedClue implements Clue {
  readonly found: Disagreement;

  constructor(
    private readonly description: Description,
    readonly covers: (other: Traced) => boolean,
  ) {
    this.found = description.example;
  }

  isAkin(other: Clue): boolean {
    return other === this;
  }

  async describe(): Promise<Description> {
    return this.description;
  }
}

async function checkChange(prober: Prober, change: Change): Promise<Clue | undefined> {
  const { commit, rule, link, before, unchanged, alters } = change;
  const found = await Promise.all(before.map(([request]) => prober.probe(toRequest(request))));
  const hasOldResults = before.every(([, old], i) =>
    Object.entries(old).every(
      ([field, value]) => found[i]?.actual[field as keyof Answer] === value,
    ),
  );
  if (!hasOldResults || (unchanged && (await prober.probe(toRequest(unchanged))))) return undefined;
  return new OutdatedClue(
    {
      title: `Predates ${rule} (whatwg/url@${commit})`,
      link,
      example: found[0]!,
      id: `wrong: predates ${commit}`,
      commit: `https://github.com/whatwg/url/commit/${commit}`,
    },
    alters,
  );
}

/** A parser's table of bidi classes may be older than its table of what is valid. */
const TABLES = [
  {
    rule: "code points new in Unicode {}",
    phrase: "code points new in Unicode {}",
    isRightToLeft: false,
  },
  {
    rule: "the bidi classes of code points new in Unicode {}",
    phrase: "a right-to-left label with code points new in Unicode {}",
    isRightToLeft: true,
  },
];

const SAMPLES = 8;

/** Valid hosts, each with one of the code points, from all over the list. */
function sampleHosts(codePoints: readonly number[], isRightToLeft: boolean): Request[] {
  const inLabel = (start: string, code: number): string => start + String.fromCodePoint(code);
  const fits = (code: number): boolean =>
    isRightToLeft
      ? domainToASCII(inLabel("\u05d0", code)) !== null &&
        domainToASCII(inLabel("a", code)) === null
      : domainToASCII(inLabel("a", code)) !== null;
  // The right-to-left scripts have ranges of their own.
  const pool = codePoints.filter(
    (code) =>
      code > 0x7f &&
      (!isRightToLeft ||
        code < 0x900 ||
        (code >= 0x10800 && code < 0x11000) ||
        (code >= 0x1e800 && code < 0x1f000)),
  );
  const stride = Math.ceil(pool.length / SAMPLES);
  const hosts: Request[] = [];
  for (let i = 0; i < pool.length; i += stride) {
    const code = pool.slice(i, i + Math.min(stride, 16)).find(fits);
    if (code) hosts.push({ input: `http://${inLabel(isRightToLeft ? "\u05d0" : "a", code)}/` });
  }
  return hosts;
}

async function checkTable(
  prober: Prober,
  table: (typeof TABLES)[number],
): Promise<Clue | undefined> {
  const { rule, phrase, isRightToLeft } = table;
  let lacked: { age: number; example: Disagreement } | undefined;
  // From the newest version down, until one that the subject has.
  for (let age = VERSIONS.length - 1; ; age--) {
    const hosts = sampleHosts(codePointsByAge()[age], isRightToLeft);
    if (hosts.length === 0) continue;
    const verdicts = await Promise.all(hosts.map((request) => prober.verdictOn(request)));
    // A run that is held to an older version does not ask for these.
    if (verdicts.every((verdict) => verdict === "skipped") && age >= FIRST_NEW) continue;
    const refused = verdicts.filter((each) => typeof each !== "string" && each.actual.failure);
    if (refused.length <= hosts.length / 2) break;
    if (age < FIRST_NEW) return undefined;
    lacked = { age, example: refused[0] as Disagreement };
  }
  if (!lacked) return undefined;

  const version = VERSIONS[lacked.age];
  const versions = version === VERSIONS.at(-1) ? version : `${version} or later`;
  return new OutdatedClue(
    {
      title: `Predates ${rule.replace("{}", versions)}`,
      link: DOMAIN.link,
      example: lacked.example,
      id: `wrong: ${phrase}`,
    },
    ({ found, trace }) => trace.has(phrase, version) && effectOf(found) !== "accepts",
  );
}

export async function findOutdatedRules(prober: Prober): Promise<Clue[]> {
  const clues = await Promise.all([
    ...CHANGES.map((change) => checkChange(prober, change)),
    ...TABLES.map((table) => checkTable(prober, table)),
  ]);
  return clues.filter((clue) => clue !== undefined);
}
