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
export const FIELDS = [
  ...PROPERTIES,
  "pairs",
  "serialized",
  "components",
  "test",
  "exec",
  "result",
] as const;

export type Field = (typeof FIELDS)[number];

/** https://url.spec.whatwg.org/#url-class */
export const URL_METHODS = ["canParse", "parse", "toJSON", "toString"] as const;

/**
 * https://url.spec.whatwg.org/#interface-urlsearchparams
 *
 * "next" advances one iterator that lives through the sequence. "copy" gives the object to its own
 * constructor, and the calls that follow go to the copy.
 */
export const PARAMS_METHODS = [
  "append",
  "delete",
  "get",
  "getAll",
  "has",
  "set",
  "sort",
  "size",
  "toString",
  "keys",
  "values",
  "entries",
  "forEach",
  "next",
  "copy",
] as const;

/** Those that change the pairs. They give no result. */
export const PARAMS_EDITS: readonly string[] = ["append", "delete", "set", "sort"];

export type URLMethod = (typeof URL_METHODS)[number];
export type ParamsMethod = (typeof PARAMS_METHODS)[number];

/** One call of a sequence. A "get" with no name reads every getter, and "new" makes another URL. */
export type Call =
  | [kind: "set", setter: Setter, value: string]
  | [kind: "get", getter?: (typeof PROPERTIES)[number]]
  | [kind: "url", method: "toJSON" | "toString"]
  | [kind: "params", method: ParamsMethod, ...args: string[]]
  | [kind: "new", input: string];

/** Parse `input` against `base`, then make each assignment in `set`, or each of `calls`. */
export interface URLRequest {
  input: string;
  base?: string;
  set?: [setter: Setter, value: string][];
  /** The static method to use in place of the constructor. */
  via?: "canParse" | "parse";
  calls?: Call[];
}

/** Do what `new URLSearchParams(query)` does, and then make each of `calls`. */
export interface QueryRequest {
  query: string;
  calls?: Call[];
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

/** The first request to a subject's process. Its answer shows that the process has started. */
export const GREETING = { input: "https://example.com/" };

/** For what was read from a file. */
export function isRequest(value: unknown): value is Request {
  const { input, query, pattern } = (value ?? {}) as Record<string, unknown>;
  return typeof (input ?? query) === "string" || Array.isArray(pattern);
}

export function isURLRequest(request: Request): request is URLRequest {
  return "input" in request;
}

export function callsOf(request: Request): readonly Call[] {
  return (request as QueryRequest).calls ?? [];
}

/** Whether it needs more than version 1 of the protocol, which has only constructors and setters. */
export function isSequence(request: Request): boolean {
  return callsOf(request).length > 0 || "via" in request;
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

export type PatternPart = (typeof PATTERN_PARTS)[number];
export type Match = Record<PatternPart, { input: string; groups: Record<string, string | null> }>;

export interface Answer extends Partial<Record<Component | "searchParams", string | null>> {
  /** For a query: its pairs, and those written out again. */
  pairs?: string[][];
  serialized?: string;
  /** For a pattern: its getters, and what the two methods give. A `TypeError` is a failure. */
  components?: Record<PatternPart, string>;
  test?: boolean | { failure: true };
  exec?: Match | null | { failure: true };
  /** What `canParse` gave, or the last of a sequence's calls if that gives anything. */
  result?: unknown;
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
  /** True if it takes `calls`. */
  sequences?: boolean;
  /** The methods of `URL` that it has. By default none, but a module's are looked up. */
  urlMethods?: readonly URLMethod[];
  /** The same for `URLSearchParams`. */
  paramsMethods?: readonly ParamsMethod[];
}

/** A library in this process. What needs a class that it lacks is skipped. */
export interface Classes {
  URL: new (input: string, base?: string) => object;
  URLSearchParams?: new (query: string) => object;
  URLPattern?: new (...args: never[]) => object;
  supports?: Supports;
}
