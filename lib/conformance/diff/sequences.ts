// Sequences of calls on one object, and the static methods. A getter that remembers is wrong only if
// it was read before a change, and work that is put off goes missing only if nothing was read after
// one. So each sequence is tried with reads and without.

import {
  isURLRequest,
  PROPERTIES,
  type Call,
  type ParamsMethod,
  type Request,
  type URLRequest,
} from "../subject/protocol.js";
import { generateAbsoluteURL, generateAssignment, generateQuery } from "./generate.js";
import { PADDED, withPadding } from "./lengths.js";
import type { Random } from "./random.js";
import { generateRequest, generateValidURL } from "./requests.js";
import { systematicRequests } from "./systematic.js";

const params = (method: ParamsMethod, ...args: string[]): Call => ["params", method, ...args];

const READ_ALL: Call = ["get"];

const URL_READS: Call[] = [
  ...PROPERTIES.map((name): Call => ["get", name]),
  ["url", "toJSON"],
  ["url", "toString"],
];

const PARAMS_READS: Call[] = [
  ...(["size", "toString", "keys", "values", "entries", "forEach", "next", "copy"] as const).map(
    (name) => params(name),
  ),
  ...["a", "c"].flatMap((name) => [
    params("get", name),
    params("getAll", name),
    params("has", name),
  ]),
];

const PARAMS_CHANGES: Call[] = [
  params("append", "a", "x y"),
  params("append", "c", "~"),
  params("delete", "a"),
  params("delete", "a", "1"),
  params("set", "a", "x"),
  params("set", "c", "x"),
  params("sort"),
];

const URL_CHANGES: Call[] = [
  ["set", "href", "wss://x:y@z:2/w?c=3&a=4#v"],
  ["set", "href", "b:c"],
  ["set", "href", "no URL"],
  ["set", "protocol", "https"],
  ["set", "protocol", "file"],
  ["set", "host", "xy:22"],
  ["set", "host", "[::1]:80"],
  ["set", "hostname", "\u00e9"],
  ["set", "hostname", "a b"],
  ["set", "port", "22"],
  ["set", "username", "xy"],
  ["set", "password", "xy"],
  ["set", "pathname", "//x/y"],
  ["set", "search", "c=%7e&a"],
  ["set", "hash", "xy"],
  ...(["username", "password", "host", "port", "pathname", "search", "hash"] as const).map(
    (setter): Call => ["set", setter, ""],
  ),
  ["new", "ws://m:n@o:3/r/s?t=5#k"],
  ...PARAMS_CHANGES,
];

const FULL = "http://u:p@h:443/p/q?b=%20&a=1&a=2#f";
const URLS = [
  FULL,
  "http://h",
  "a://h/p?a=1",
  "a:/p?",
  "a:p ?a=1#f",
  "file://h/C:/p",
  "blob:http://h/p",
];

function* onURLs(): Generator<Request> {
  for (const change of URL_CHANGES) {
    for (const input of URLS)
      for (const calls of [[change], [READ_ALL, change]]) yield { input, calls };
    // The answer reads the getters in one order, in which each may do the work of those after it.
    for (const read of URL_READS)
      for (const calls of [
        [change, read],
        [read, change, read],
      ])
        yield { input: FULL, calls };
    for (const next of URL_CHANGES)
      for (const calls of [
        [change, next],
        [READ_ALL, change, READ_ALL, next],
      ])
        yield { input: FULL, calls };
    // The object that `searchParams` gave before the change must follow it, and still lead to the URL.
    for (const call of [...PARAMS_READS, PARAMS_CHANGES[0]])
      yield { input: FULL, calls: [call, change, call] };
    yield { input: "x?a=1", base: FULL, via: "parse", calls: [change] };
  }
}

/** The last two names are in another order by code unit than by code point, or in a locale. */
const NAMES = [
  "a",
  "b",
  "c",
  "A",
  "",
  "a b",
  "+",
  "%61",
  "?a",
  "\u00e9",
  "e\u0301",
  "\ud83d",
  "\ufffd",
  "10",
  "9",
  "__proto__",
  "constructor",
  "\u{1f4a9}",
  "\uff21",
];
const VALUES = ["1", "2", "", "a", "x y", "&=", "%41", "\r\n", "\ud83d", "undefined"];

const written = (pairs: string[][]): string =>
  pairs
    .map((pair) => pair.map((text) => text.replace(/[%&+=?#]/g, encodeURIComponent)).join("="))
    .join("&");

/** Pairs that can each be told from the others, with `names` names among them, not in order. */
function listOf(length: number, names: number): string {
  const nameAt = (i: number): string => ["b", "a"][i % names] ?? `n${names - (i % names)}`;
  return written(Array.from({ length }, (_, i) => [nameAt(i), `${i}`]));
}

const SHORT_LISTS = [
  "",
  "a",
  "a=1",
  "a=1&a=1",
  "a=1&a=2&a=1&b=1",
  "b=1&a=2&c=&a=1",
  "a=&a=2&b",
  "b=a&A=1",
];
const LONG_LISTS = [5, 9, 17, 33, 65].flatMap((length) => [
  listOf(length, 2),
  listOf(length, length - 2),
]);

function* onParams(): Generator<Request> {
  const bothWays = (query: string, calls: Call[]): Request[] => [
    { query, calls },
    { input: `a:?${query}`, calls },
  ];
  const withValues = ["1", "2", ""].flatMap((value) => [
    params("has", "a", value),
    params("delete", "a", value),
  ]);
  for (const query of [...SHORT_LISTS, ...LONG_LISTS, listOf(260, 3), listOf(260, 258)])
    for (const call of [...PARAMS_READS, ...PARAMS_CHANGES, ...withValues])
      yield* bothWays(query, [call]);

  for (const change of PARAMS_CHANGES) {
    for (const query of [SHORT_LISTS[5], LONG_LISTS[5], LONG_LISTS[7]]) {
      for (const read of PARAMS_READS) yield { query, calls: [read, change, read] };
      for (const next of PARAMS_CHANGES) yield { query, calls: [change, next] };
    }
    for (const times of [9, 17, 33]) yield* bothWays("a=1", Array(times).fill(change));
  }

  const everyName = written(NAMES.map((name, i) => [name, `${i}`]));
  yield* bothWays(everyName, [params("sort")]);
  for (const text of new Set([...NAMES, ...VALUES])) {
    for (const method of ["get", "getAll", "has", "delete"] as const)
      for (const query of [everyName, "a"]) yield { query, calls: [params(method, text)] };
    for (const method of ["append", "set", "has", "delete"] as const)
      yield* bothWays(written([[text, text]]), [params(method, text, text)]);
  }
}

const isParsing = (request: Request): request is URLRequest =>
  isURLRequest(request) && !request.set;

/** `canParse` builds no URL, so a fast one is a second parser, and is tried as widely as the first. */
function* throughStatics(): Generator<Request> {
  const long = PADDED.flatMap((padded) => [padded.at(33, 0), padded.at(260, 1)]);
  for (const [i, request] of [...systematicRequests(), ...long].filter(isParsing).entries()) {
    if (request.base === undefined || i % 3 === 0) yield { ...request, via: "canParse" };
    if (i % 16 === 0) yield { ...request, via: "parse" };
  }
  for (const via of ["canParse", "parse"] as const)
    for (const base of ["", "x", "http://", "a:b", "http://h"])
      for (const input of ["", "x", "#x", "a:b", "http://h/", "http://"])
        yield { input, base, via };
}

export function* sequenceRequests(): Generator<Request> {
  yield* onURLs();
  yield* onParams();
  yield* throughStatics();
}

/** Mostly from a few, so that the names in a list and in the calls on it meet. */
function generateWord(random: Random, words: string[]): string {
  if (random.oneIn(12)) return generateQuery(random);
  return random.pick(random.oneIn(4) ? words : words.slice(0, 3));
}

function generateList(random: Random): string {
  const pair = (): string[] => [generateWord(random, NAMES), generateWord(random, VALUES)];
  return written(random.several(0, random.oneIn(8) ? 40 : 5, pair));
}

function generateParamsCall(random: Random): Call {
  const [, method, ...args] = random.pick(random.oneIn(2) ? PARAMS_CHANGES : PARAMS_READS);
  const count = method === "has" ? 1 + random.below(2) : args.length;
  const words = [NAMES, VALUES].slice(0, count).map((each) => generateWord(random, each));
  return params(method as ParamsMethod, ...words);
}

function generateURLCalls(random: Random): Call[] {
  const readsAll = random.oneIn(2);
  const calls = random.several(1, 4, (): Call[] => {
    const change: Call = random.oneIn(3)
      ? generateParamsCall(random)
      : random.oneIn(12)
        ? ["new", generateAbsoluteURL(random)]
        : ["set", ...generateAssignment(random)];
    if (readsAll) return [READ_ALL, change];
    return random.oneIn(3) ? [change, random.pick(URL_READS)] : [change];
  });
  return calls.flat();
}

const GENERATORS: ((random: Random) => Request)[] = [
  (random) => ({ input: generateValidURL(random), calls: generateURLCalls(random) }),
  (random) => ({
    input: `http://u@h:1/p?${generateList(random)}#f`,
    calls: generateURLCalls(random),
  }),
  (random) => ({
    query: generateList(random),
    calls: random.several(1, 5, () => generateParamsCall(random)),
  }),
  (random) => ({
    ...generateRequest(random, random.below(12), ["parse", "hosts"]),
    via: random.oneIn(4) ? "parse" : "canParse",
  }),
];

export function generateSequence(random: Random, turn: number): Request {
  const request = GENERATORS[turn % GENERATORS.length](random);
  return random.oneIn(8) ? withPadding(random, request) : request;
}
