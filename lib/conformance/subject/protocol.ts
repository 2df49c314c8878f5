// What a subject is asked and what it answers, whether it is a class, a module or a command.

import { COMPONENT_NAMES } from "../../pattern/components.js";
import { COMPONENTS, type Component, type Setter } from "../components.js";

const COMPOSITES: readonly Component[] = ["host", "href", "origin"];

/** In the order in which a difference is blamed on them: the parts before what is made of them. */
export const PROPERTIES = [
  ...COMPONENTS.filter((name) => !COMPOSITES.includes(name)),
  ...COMPOSITES,
  "searchParams",
] as const;

/** The components of a `URLPattern`. */
export const PATTERN_PARTS = COMPONENT_NAMES;

/** Every field of an answer that is compared. */
export const FIELDS = [...PROPERTIES, "pairs", "serialized", "components", "test", "exec"] as const;

export type Field = (typeof FIELDS)[number];

/** Parse `input` against `base`, then make each assignment in `set`. */
export interface URLRequest {
  input: string;
  base?: string;
  set?: [setter: Setter, value: string][];
}

/** Do what `new URLSearchParams(query)` does. */
export interface QueryRequest {
  query: string;
}

/** Do `new URLPattern(...pattern)`, and then `test(...inputs)` and `exec(...inputs)`. */
export interface PatternRequest {
  pattern: unknown[];
  inputs?: unknown[];
  // So that code which takes any request that is no query for a URL's still compiles.
  input?: undefined;
  base?: undefined;
  set?: undefined;
}

export type Request = URLRequest | QueryRequest | PatternRequest;

/** For what was read from a file. */
export function isRequest(value: unknown): value is Request {
  const { input, query, pattern } = (value ?? {}) as Record<string, unknown>;
  return typeof (input ?? query) === "string" || Array.isArray(pattern);
}

export function isURLRequest(request: Request): request is URLRequest {
  return "input" in request;
}

/** Whether any string in a request, however deep, passes `test`. */
export function someText(value: unknown, test: (text: string) => boolean): boolean {
  if (typeof value === "string") return test(value);
  return (
    typeof value === "object" && Object.values(value ?? {}).some((each) => someText(each, test))
  );
}

export function hasLoneSurrogate(request: Request): boolean {
  return someText(request, (text) => /\p{Cs}/u.test(text));
}

type PatternPart = (typeof PATTERN_PARTS)[number];
type Match = Record<PatternPart, { input: string; groups: Record<string, string | null> }>;

export interface Answer extends Partial<Record<Component | "searchParams", string | null>> {
  /** For a query: its pairs, and those written out again. */
  pairs?: string[][];
  serialized?: string;
  /** For a pattern: its getters, and what the two methods give. A `TypeError` is a failure. */
  components?: Record<PatternPart, string>;
  test?: boolean | { failure: true };
  exec?: Match | null | { failure: true };
  /** The input, the base or a value for `href` is not a URL, or the pattern is not valid. */
  failure?: true;
  /** The subject does not take this kind of request. The case counts neither way. */
  unsupported?: true;
  /** The subject threw something other than its refusal. */
  error?: string;
  /** Written by the runner, when the subject's process ended or broke the protocol. */
  crash?: string;
  /** Written by the runner, when no answer came in time. */
  hang?: string;
}

/** What a subject says that it can be asked. */
export interface Supports {
  /** False if its strings hold only scalar values. */
  loneSurrogates?: boolean;
  /** The properties of a URL to compare, besides `href`. By default, all that it gives. */
  fields?: readonly (typeof PROPERTIES)[number][];
  /** By default, all. */
  setters?: readonly Setter[];
  /** False if it cannot resolve against a base. */
  base?: boolean;
  /** False if it has nothing like `URLSearchParams`. */
  query?: boolean;
  /** True if it has `URLPattern`. */
  pattern?: boolean;
}

/** A library in this process. What needs a class that it lacks is skipped. */
export interface Classes {
  URL: new (input: string, base?: string) => object;
  URLSearchParams?: new (query: string) => object;
  URLPattern?: new (...args: never[]) => object;
  supports?: Supports;
}

/** By name, because Jest runs tests in a realm with a `TypeError` of its own. */
function isRefusal(error: unknown): boolean {
  return (error as Error | undefined)?.name === "TypeError";
}

function answerURL({ URL }: Classes, { input, base, set = [] }: URLRequest): Answer {
  let url;
  try {
    url = (base === undefined ? new URL(input) : new URL(input, base)) as Record<string, unknown>;
  } catch (error) {
    if (isRefusal(error)) return { failure: true };
    throw error;
  }
  for (const [setter, value] of set) {
    try {
      url[setter] = value;
    } catch (error) {
      if (setter === "href" && isRefusal(error)) return { failure: true };
      throw error;
    }
  }
  return propertiesOf(url);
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

function answerQuery({ URLSearchParams }: Classes, { query }: QueryRequest): Answer {
  if (!URLSearchParams) return { unsupported: true };
  const params = new URLSearchParams(query) as Map<string, string>;
  const pairs: string[][] = [];
  params.forEach((value, name) => pairs.push([name, value]));
  return { pairs, serialized: String(params) };
}

function unlessRefused<T>(action: () => T): T | { failure: true } {
  try {
    return action();
  } catch (error) {
    if (isRefusal(error)) return { failure: true };
    throw error;
  }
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
      test: unlessRefused(() => pattern.test(...inputs)),
      exec: unlessRefused(() => {
        const match = pattern.exec(...inputs);
        return match && byPart((name) => match[name]);
      }),
    };
  });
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
