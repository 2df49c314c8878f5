// Makes a request as small and as plain as it can be while it still shows its fault.

import { toUnicode } from "../../idna/index.js";
import { utf8PercentDecode } from "../../percent-encoding/decode.js";
import { rightAnswer, rightHref } from "../oracle.js";
import {
  PROPERTIES,
  type Call,
  type PatternRequest,
  type QueryRequest,
  type Request,
  type URLRequest,
} from "../subject/protocol.js";
import { replaceRun, runsIn, textsOf, type Run } from "../texts.js";

/** Fewer copies in a run, by ever smaller steps, and then a plainer unit. */
function* simplerRuns(text: string, run: Run): Generator<string> {
  const { unit, count } = run;
  yield replaceRun(text, run, unit);
  for (let cut = count >> 1; cut > 0; cut >>= 1)
    yield replaceRun(text, run, unit.repeat(count - cut));
  const characters = [...unit];
  const units = characters.flatMap((_, i) =>
    [characters.toSpliced(i, 1), characters.with(i, "a")].map((each) => each.join("")),
  );
  for (const each of ["a".repeat(unit.length), ...units])
    yield replaceRun(text, run, each.repeat(count));
}

/** The indexes of the code points that are worth an edit: all but those in the middle of a run. */
function editablePlaces(text: string, runs: Run[]): number[] {
  const isInner = new Uint8Array(text.length);
  for (const { start, unit, count } of runs)
    isInner.fill(1, start + unit.length, start + unit.length * (count - 1));
  const places: number[] = [];
  let [index, offset] = [0, 0];
  for (const character of text) {
    if (!isInner[offset]) places.push(index);
    index++;
    offset += character.length;
  }
  return places;
}

/** Ever shorter pieces cut out, and then plain parts put in, so that one fault ends at one input. */
function* simplerTexts(text: string): Generator<string> {
  const runs = runsIn(text);
  for (const run of runs) yield* simplerRuns(text, run);

  const characters = [...text];
  const places = editablePlaces(text, runs);
  const spliced = (start: number, count: number, put = ""): string =>
    characters.toSpliced(start, count, put).join("");
  for (let size = characters.length; size > 0; size = size > 4 ? size >> 1 : size - 1) {
    const starts = places.filter(
      (start) => start + size <= characters.length && (size <= 4 || start % size === 0),
    );
    for (const start of starts) yield spliced(start, size);
    // What cannot be cut may be needed only for its length.
    if (size > 4 && characters.length > 24)
      for (const start of starts) yield spliced(start, size, "a".repeat(size));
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
  for (const i of places) {
    if (i < afterScheme || characters[i] === "a") continue;
    yield spliced(i, 1, "a");
    if (/[1-9]/.test(characters[i])) yield spliced(i, 1, "0");
    if (characters[i] > "\x7f") yield spliced(i, 1, toUnicode(characters[i]).domain);
    if (characters[i] === "\\") yield spliced(i, 1, "/");
    // A limit may be on bytes, or on the text as it is once encoded.
    if (characters.length > 8 && !/\w/.test(characters[i]))
      for (const times of [1, 3])
        yield spliced(i, 1, "a".repeat(times * Buffer.byteLength(characters[i])));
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

function* simplerCalls(request: URLRequest | QueryRequest): Generator<Request> {
  const { calls = [], ...start } = request;
  const withCalls = (calls: Call[], from: Request = start): Request =>
    calls.length > 0 ? { ...from, calls } : from;
  for (let size = calls.length; size > 0; size >>= 1)
    for (let i = 0; i < calls.length; i += size) yield withCalls(calls.toSpliced(i, size));
  for (const [i, call] of calls.entries()) {
    if (call.join() === "get")
      for (const name of PROPERTIES) yield withCalls(calls.with(i, ["get", name]));
    if (call[0] === "params" && /has|delete/.test(call[1]) && call.length > 3)
      yield withCalls(calls.with(i, call.slice(0, 3) as Call));
  }
  if (calls.length === 0) return;

  // The first call may only serve to make the object that shows the fault.
  const { href, serialized } = rightAnswer(withCalls(calls.slice(0, 1)));
  if (calls.length > 1 && (href ?? serialized) !== undefined)
    yield withCalls(calls.slice(1), href ? { input: href } : { query: serialized! });
  if (!("query" in start) && calls.every(([kind]) => kind === "params"))
    yield { query: rightAnswer(start).search ?? "", calls };
}

function* simplerRequests(request: Request): Generator<Request> {
  if ("pattern" in request) return yield* simplerPatterns(request);
  yield* simplerCalls(request);
  if (!("query" in request)) yield* simplerOperations(request);
  for (const each of textsOf(request))
    for (const text of simplerTexts(each.text)) yield each.with(text);
}

/** With no static method, with fewer assignments, and with no base. */
function* simplerOperations(request: URLRequest): Generator<Request> {
  const { via, ...constructed } = request;
  if (via) yield constructed;
  const { input, base, set = [], calls } = request;
  const withSet = (start: URLRequest, set: URLRequest["set"] & {}): URLRequest => ({
    ...start,
    ...(set.length > 0 && { set }),
    ...(via && { via }),
    ...(calls && { calls }),
  });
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
