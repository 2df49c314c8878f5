// What a subject is asked and what it answers, whether it is a class, a module or a command.

import { COMPONENTS, type Component, type Setter } from "../components.js";

const COMPOSITES: readonly Component[] = ["host", "href", "origin"];

/** In the order in which a difference is blamed on them: the parts before what is made of them. */
export const PROPERTIES = [
  ...COMPONENTS.filter((name) => !COMPOSITES.includes(name)),
  ...COMPOSITES,
  "searchParams",
] as const;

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

export type Request = URLRequest | QueryRequest;

export interface Answer extends Partial<Record<Component | "searchParams", string | null>> {
  /** For a query: its pairs, and those written out again. */
  pairs?: string[][];
  serialized?: string;
  /** The input, the base or a value for `href` is not a URL. */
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

/** A library in this process. Without `URLSearchParams`, queries are skipped. */
export interface Classes {
  URL: new (input: string, base?: string) => object;
  URLSearchParams?: new (query: string) => object;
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
  const answer: Answer = {};
  for (const name of PROPERTIES) {
    const value = url[name];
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

export function answerWith(classes: Classes, request: Request): Answer {
  try {
    return "query" in request ? answerQuery(classes, request) : answerURL(classes, request);
  } catch (error) {
    return { error: String(error) };
  }
}
