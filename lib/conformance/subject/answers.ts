// Answers the protocol's requests with JavaScript classes: a subject's, or our own.

import { callsOnParams, callsOnURL, pairsOf, unlessRefused, type Params } from "./calls.js";
import {
  PATTERN_PARTS,
  PROPERTIES,
  type Answer,
  type Classes,
  type Match,
  type PatternPart,
  type PatternRequest,
  type QueryRequest,
  type Request,
  type URLRequest,
} from "./protocol.js";

type Statics = Record<"canParse" | "parse", (...args: string[]) => unknown>;

const REFUSED = { failure: true } as const;

function answerURL(classes: Classes, request: URLRequest): Answer {
  const { URL } = classes;
  const { input, base, via, set = [], calls = [] } = request;
  const args: [string, string?] = base === undefined ? [input] : [input, base];
  const statics = URL as unknown as Statics;
  if (via === "canParse") return { result: statics.canParse(...(args as string[])) ?? null };

  const url = (
    via === "parse"
      ? statics.parse(...(args as string[]))
      : unlessRefused(() => new URL(...args), null)
  ) as Record<string, unknown> | null;
  if (url === null) return { ...REFUSED };
  for (const [setter, value] of set) {
    if (setter !== "href") url[setter] = value;
    else if (unlessRefused(() => (url.href = value), null) === null) return { ...REFUSED };
  }
  const result = callsOnURL(classes, url, calls);
  return Object.assign(propertiesOf(url), result);
}

export function propertiesOf(url: object): Answer {
  const answer: Answer = {};
  for (const name of PROPERTIES) {
    const value = (url as Record<string, unknown>)[name];
    answer[name] =
      name === "searchParams" && value ? String(value) : typeof value === "string" ? value : null;
  }
  return answer;
}

function answerQuery({ URLSearchParams }: Classes, { query, calls = [] }: QueryRequest): Answer {
  if (!URLSearchParams) return { unsupported: true };
  const params = new URLSearchParams(query) as Params;
  const result = callsOnParams(params, calls);
  return { pairs: pairsOf(params), serialized: String(params), ...result };
}

export function byPart<T>(read: (name: PatternPart) => T): Record<PatternPart, T> {
  return Object.fromEntries(PATTERN_PARTS.map((name) => [name, read(name)])) as never;
}

type Pattern = Record<PatternPart, string> & {
  test(...inputs: unknown[]): boolean;
  exec(...inputs: unknown[]): Match | null;
};

function answerPattern(
  { URLPattern }: Classes,
  { pattern: args, inputs = [] }: PatternRequest,
): Answer {
  if (!URLPattern) return { unsupported: true };
  const answer = unlessRefused(() => {
    const pattern = new URLPattern(...(args as never[])) as Pattern;
    return {
      components: byPart((name) => pattern[name]),
      test: unlessRefused(() => pattern.test(...inputs), REFUSED),
      exec: unlessRefused(() => {
        const match = pattern.exec(...inputs);
        return match && byPart((name) => match[name]);
      }, REFUSED),
    };
  }, REFUSED);
  // A group that took no part in a match is undefined, which JSON writes as null.
  return JSON.parse(JSON.stringify(answer, (_, value) => value ?? null));
}

export function answerWith(classes: Classes, request: Request): Answer {
  try {
    if ("pattern" in request) return answerPattern(classes, request);
    return "query" in request ? answerQuery(classes, request) : answerURL(classes, request);
  } catch (error) {
    return { error: String(error) };
  }
}
