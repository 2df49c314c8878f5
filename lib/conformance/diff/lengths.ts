// Cases behind and before padding. A fast parser reads in blocks, keeps short parts in buffers of a
// fixed size and has another path for long ones, so it can be wrong at one length and right at another.

import type { Setter } from "../components.js";
import { toRequest } from "../shorthand.js";
import type { Request } from "../subject/protocol.js";
import { textsOf } from "../texts.js";
import type { Random } from "./random.js";
import { CHARACTERS } from "./systematic.js";

/** A request with a "*" in one text, what to pad that place with, and what to put in the padding. */
type Place = [template: Request | string, unit: string, payloads: string[]];

const FULL = "http://u:p@h:1/p?q#f";
const setting = (setter: Setter, value = "*", input = FULL): Request => ({
  input,
  set: [[setter, value]],
});

/** What a scan must not pass over, in any component: a byte to encode, a tab, and wide characters. */
const ODD = [" ", "\t", "\u00e9", "\u{1f4a9}"];

const PLACES: Place[] = [
  ["*:x", "a", ["A", "+", "_"]],
  ["*http://h/", " ", ["\0"]],
  ["http://h/p*", " ", ["\x1f"]],
  ["http://h/p*q", "\t", ["\n"]],
  ["http:*h", "/", ["\\"]],
  ["http://*@h/", "a", [":", "@", "/", " ", "\u00e9"]],
  ["http://u:*@h/", "a", [":", "@", "\u00e9"]],
  [
    "http://*/",
    "a",
    [...ODD, "A", "%41", "^", ".", ".1", ":1", "\\", "?", "\u00ad", "\u3002", "\u0301", "\u05d0"],
  ],
  ["http://*a/", "a.", ["A.", "\u00e9.", ".", "^.", "xn--9ca.", "\u05d0.1."]],
  ["http://*1/", "a.", ["0x."]],
  ["http://*/", "\u00e9", ["\u4f8b", "\u00c9"]],
  ["a://*/", "a", ["A", " ", "^", "\u00e9", ":1"]],
  ["file://*/p", "a", ["A"]],
  ["http://h:*/", "0", ["80", "1", "65536", "x"]],
  ["http://0x*/", "0", ["F", "g"]],
  ["http://1.*.1.1/", "0", ["17", "8"]],
  ["http://*/", "0", ["1"]],
  ["http://[::*]/", "0", ["1"]],
  [
    "http://h/*",
    "a",
    [...ODD, "\ud83d", "\\", "/./", "/../", "/%2e%2E/", "/..", "?", "#", "%", "^"],
  ],
  ["http://h/*", "\u00e9", [" ", "\u{1f4a9}"]],
  ["http://h/*", "a/", ["../", "./", "%2e%2E/", "..", "/", " /", "\\"]],
  ["http://h/b/c/*", "../", ["d/"]],
  ["a://h/*", "a", ["\\", " ", "/../"]],
  ["a:/*", "/", ["b"]],
  ["file:///*", "a/", ["C|/", "../"]],
  ["file:///C:/*", "../", ["d/"]],
  ["a:*", "a", [...ODD, "\x7f", " ?", " #"]],
  ["blob:https://*/p", "a", ["A"]],
  ["http://h/?*", "a", [...ODD, "'", "#", "%41", "+"]],
  ["http://h/?*", "a=b&", ["c= &", "&"]],
  ["a:?*", "a", ["'"]],
  ["http://h/#*", "a", [...ODD, "`", "#", "?"]],

  [{ input: "*", base: FULL }, "a", [":", " ", "/../", "?", "#"]],
  [{ input: "*", base: FULL }, "a/", ["../", "b:"]],
  [{ input: "*x", base: `http://h/${"b/c/".repeat(20)}` }, "../", ["./"]],
  [{ input: "x", base: "http://h/*" }, "a/", ["b/"]],
  [{ input: "../x", base: "http://h/*/c/d" }, "a", ["/"]],
  [{ input: "#x", base: "http://h/?*" }, "a", [" "]],
  [{ input: "/x", base: "http://*@h:1/" }, "a", [":"]],
  [{ input: "?x", base: "http://*:1/p" }, "a", ["A"]],

  [setting("protocol", "*", "a://h"), "a", ["A", ":"]],
  [setting("username"), "a", [":", "\u00e9"]],
  [setting("password"), "a", ["@", "\u00e9"]],
  [setting("host"), "a", ["A", ":2", "/", "\t"]],
  [setting("hostname"), "a", ["\u00e9", ":2"]],
  [setting("port"), "0", ["80", "2", "2x"]],
  [setting("pathname"), "a", ["?", "\t", "\u00e9"]],
  [setting("pathname"), "a/", ["../"]],
  [setting("search"), "a", ["#", "\t", "\u00e9"]],
  [setting("hash"), "a", [" ", "\t", "\u00e9"]],
  [setting("href", "http://x/*"), "a", [" "]],
  // A setter that changes the length of one part must move the parts after it.
  [setting("host", "xy:22", "http://u:p@h/*?q#f"), "a", ["/"]],
  [setting("search", "", "http://h/*?q#f"), "a", ["/"]],
  [setting("pathname", "xy", "http://*@h:1/p?q#f"), "a", [":"]],
  [setting("protocol", "https", "http://*:443/p?q#f"), "a", ["."]],
  [setting("hash", "xy", "http://h/p?*#f"), "a", ["="]],

  [{ query: "*" }, "a", ["=", "&", "+", "%41", "%C3%A9", "%", "~", "\u00e9"]],
  [{ query: "n=*" }, "a", ["=", "+", "%F0%9F%92%A9", "\u{1f4a9}"]],
  [{ query: "*" }, "%41", ["%C3%A9", "%ff"]],
  [{ query: "*" }, "a=b&", ["c=+&", "&"]],
];

/** One kind of case in one place, at any length. */
export interface Padded {
  /** The request with this many units before the payload, and this many after it. */
  at(before: number, after: number): Request;
  /** The request with the payload at every position in a block of `size`. */
  throughout(size: number): Request;
  unit: string;
  payload: string;
  /** It is the first kind of case in its place. */
  isFirst: boolean;
  /** The characters of its text before the "*", and after it. */
  head: number;
  tail: number;
}

function paddedIn([template, unit, payloads]: Place): Padded[] {
  const request = toRequest(template);
  const target = textsOf(request).find(({ text }) => text.includes("*"))!;
  const [head, tail] = target.text.split("*");
  const fill = (text: string): Request => target.with(head + text + tail);
  return payloads.map((payload, i) => ({
    at: (before, after) => fill(unit.repeat(before) + payload + unit.repeat(after)),
    // Copies of a text of odd length come to lie at each position of any block of a power of two.
    throughout: (size) => fill((unit.repeat(1 + (payload.length % 2)) + payload).repeat(size + 1)),
    unit,
    payload,
    isFirst: i === 0,
    head: head.length,
    tail: tail.length,
  }));
}

export const PADDED: readonly Padded[] = PLACES.flatMap(paddedIn);

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** The paddings that put the payload's start or end at an edge: of its part, or of the whole text. */
function paddingsNear(edge: number, { unit, payload, head, tail }: Padded): number[] {
  if (unit.length > 1) return [edge - 1, edge, edge + 1];
  const end = edge - payload.length;
  return [end, edge - 1, edge, end - head - tail, edge - head];
}

function* atEdges(padded: Padded): Generator<Request> {
  const isCounted = padded.unit.length > 1;
  const near = (isCounted ? [4, 8, 16, 32, 64, 256] : [64, 128, 256]).flatMap((edge) =>
    paddingsNear(edge, padded),
  );
  // A scan in blocks can go wrong at any position in one.
  const everyPosition = isCounted ? [] : [4, 7, 8, 9, ...range(14, 33)];
  for (const before of new Set([...everyPosition, ...near])) yield padded.at(before, 0);
  for (const after of [8, 16, 33, 70, 260]) yield padded.at(0, after);
  for (const before of [7, 15, 16, 31, 32, 63]) yield padded.at(before, 35);
  yield padded.throughout(32);
  // As many labels would pass our own limit, of 2,048 code points in a host that needs Unicode.
  if (!isCounted) yield padded.at(1030, 1);
}

/** A scan in blocks has a table of its own, and any entry of it can be wrong. So each character goes in each part. */
export function inEachPart(characters: string[]): Padded[] {
  const templates = [
    "a*:b",
    "ws://*@h",
    "ws://*",
    "a://*",
    "ws://h/*",
    "a:*",
    "ws://h?*",
    "a:#*",
    { query: "*" },
  ];
  return templates.flatMap((template) => paddedIn([template, "a", characters]));
}

/** Past a page, and past what an offset of 16 bits can hold. */
function* veryLong(): Generator<Request> {
  for (const template of [
    "http://*@h:1/p?q#f",
    "http://h/*?q#f",
    "http://h/?*#f",
    "http://h/#*",
    { query: "*=b" },
  ])
    for (const length of [2050, 4100, 8200, 66_000])
      yield paddedIn([template, "a", [" b"]])[0].at(length, 0);
  for (const padded of [
    ...paddedIn(["http://h/*", "a/", ["../"]]),
    ...paddedIn([{ query: "*" }, "a=b&", ["c"]]),
  ])
    yield padded.at(1030, 0);
}

export function* lengthRequests(): Generator<Request> {
  for (const padded of PADDED) yield* atEdges(padded);
  for (const padded of inEachPart(CHARACTERS)) yield padded.at(20, 45);
  yield* veryLong();
}

const EDGES = [8, 16, 16, 24, 32, 32, 48, 64, 64, 100, 128, 256, 512];

/** A copy of any request, with padding at any point of one of its texts. */
export function withPadding(random: Random, request: Request): Request {
  const target = random.pick(textsOf(request));
  const { text } = target;
  const at = random.below(text.length + 1);
  // What is there already makes more of the same, such as digits or segments. Letters that differ
  // show a block that was copied to the wrong place.
  const unit = random.pick(["a", "a", "abcdefg", text.slice(at, at + 1 + random.below(3)) || "a"]);
  const length = random.pick(EDGES) + random.below(5) - 2 - random.pick([0, at, text.length]);
  const padding = unit.repeat(Math.ceil(Math.max(length, 4) / unit.length));
  return target.with(text.slice(0, at) + padding + text.slice(at));
}
