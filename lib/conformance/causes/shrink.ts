// Makes a request as small and as plain as it can be while it still shows its fault.

import { toUnicode } from "../../idna/index.js";
import { utf8PercentDecode } from "../../percent-encoding/decode.js";
import { rightHref } from "../oracle.js";
import type { PatternRequest, Request, URLRequest } from "../subject/protocol.js";

/** Ever shorter runs cut out, and then plain parts put in, so that one fault ends at one input. */
function* simplerTexts(text: string): Generator<string> {
  const characters = [...text];
  const spliced = (start: number, count: number, ...put: string[]): string =>
    characters.toSpliced(start, count, ...put).join("");

  for (let size = characters.length; size > 0; size = size > 4 ? size >> 1 : size - 1) {
    for (let start = 0; start + size <= characters.length; start += size > 4 ? size : 1)
      yield spliced(start, size);
  }
  yield text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  for (const { 0: bytes, index } of text.matchAll(/%[0-7][0-9a-f]|(?:%[89a-f][0-9a-f])+/gi))
    yield text.slice(0, index) + utf8PercentDecode(bytes) + text.slice(index + bytes.length);
  const scheme = /^[a-z][a-z0-9+.-]*(?=:)/i.exec(text)?.[0];
  if (scheme !== undefined && scheme !== "a") {
    yield `a${text.slice(scheme.length)}`;
    if (scheme !== "http") yield `http${text.slice(scheme.length)}`;
  }
  const afterScheme = scheme?.length ?? 0;
  for (let i = afterScheme; i < characters.length; i++) {
    if (characters[i] === "a") continue;
    yield spliced(i, 1, "a");
    if (/[1-9]/.test(characters[i])) yield spliced(i, 1, "0");
    if (characters[i] > "\x7f") yield spliced(i, 1, toUnicode(characters[i]).domain);
    if (characters[i] === "\\") yield spliced(i, 1, "/");
  }
}

/** For the arguments of a pattern, which are strings and dictionaries of them. */
function* simplerValues(value: unknown): Generator<unknown> {
  if (typeof value === "string") yield* simplerTexts(value);
  if (Array.isArray(value)) {
    if (value.length > 0) yield value.slice(0, -1);
    for (const [i, item] of value.entries())
      for (const each of simplerValues(item)) yield value.with(i, each);
  } else if (value && typeof value === "object") {
    const entries = Object.entries(value);
    for (const i of entries.keys()) yield Object.fromEntries(entries.toSpliced(i, 1));
    for (const [key, item] of entries)
      for (const each of simplerValues(item)) yield { ...value, [key]: each };
  }
}

function* simplerPatterns({ pattern, inputs = [] }: PatternRequest): Generator<Request> {
  for (const each of simplerValues(inputs)) yield { pattern, inputs: each as unknown[] };
  for (const each of simplerValues(pattern)) yield { pattern: each as unknown[], inputs };
}

function* simplerRequests(request: Request): Generator<Request> {
  if ("pattern" in request) return yield* simplerPatterns(request);
  if ("query" in request) {
    for (const query of simplerTexts(request.query)) yield { query };
    return;
  }

  const { input, base, set = [] } = request;
  const withSet = (request: URLRequest, set: URLRequest["set"] & {}): URLRequest =>
    set.length > 0 ? { ...request, set } : request;
  const start = base === undefined ? { input } : { input, base };
  for (const [i, [setter, value]] of set.entries()) {
    yield withSet(start, set.toSpliced(i, 1));
    if (setter === "href") yield withSet({ input: value }, set.slice(i + 1));
  }
  // The first assignment may only serve to make the URL that shows the fault.
  const afterFirst = set.length > 0 && rightHref({ ...start, set: [set[0]] });
  if (afterFirst) yield withSet({ input: afterFirst }, set.slice(1));

  if (base !== undefined) {
    yield withSet({ input }, set);
    yield withSet({ input: base }, set);
    const resolved = rightHref(start);
    if (resolved) yield withSet({ input: resolved }, set);
    for (const text of simplerTexts(base)) yield { ...request, base: text };
  }
  for (const text of simplerTexts(input)) yield { ...request, input: text };
  for (const [i, [setter, value]] of set.entries()) {
    for (const text of simplerTexts(value)) yield { ...request, set: set.with(i, [setter, text]) };
  }
}

/**
 * `test` gives what a request shows, if that is of a kind to follow. Shrinking stops after `steps`
 * successes, since with a subject that hangs each one is slow.
 */
export async function shrink<Found extends { request: Request }>(
  found: Found,
  test: (request: Request) => Promise<Found | undefined> | Found | undefined,
  steps = Infinity,
): Promise<Found> {
  const tried = new Set([JSON.stringify(found.request)]);
  search: for (; steps > 0; steps--) {
    for (const request of simplerRequests(found.request)) {
      if (tried.size === tried.add(JSON.stringify(request)).size) continue;
      const simpler = await test(request);
      if (simpler) {
        found = simpler;
        continue search;
      }
    }
    break;
  }
  return found;
}
