// The changes that the standard has made to its results since 2019, from the oldest.

import type { Traced } from "../causes/cause.js";
import { rightAnswer } from "../oracle.js";
import { nameOf } from "../steps/step.js";
import { callsOf, type Answer, type Request } from "../subject/protocol.js";

export interface Change {
  /** In https://github.com/whatwg/url */
  commit: string;
  /** To follow "Predates". */
  rule: string;
  link: string;
  /** Plain cases, each with what the standard said before. A subject that predates it says the same. */
  before: [Request | string, Answer][];
  /** A case near those that did not change. A subject that gets it wrong never had the old rule either. */
  unchanged?: Request | string;
  /** Whether the change alters the result of a case. */
  alters(other: Traced): boolean;
}

const taking =
  (phrase: string, ...details: string[]): Change["alters"] =>
  ({ trace }) =>
    trace.has(phrase, ...details);

const FORBIDDEN_IN_HOST = "{}, which no host may have";

const CONTROLS = [...Array(0x20).keys(), 0x7f].map((code) => nameOf(String.fromCharCode(code)));

export const CHANGES: readonly Change[] = [
  {
    commit: "d589670",
    rule: "the removal of gopher from the special schemes in October 2019",
    link: "https://url.spec.whatwg.org/#special-scheme",
    before: [["gopher://a:70", { href: "gopher://a/" }]],
    alters: taking("the non-special scheme {}", "gopher"),
  },
  {
    commit: "7ae1c69",
    rule: "the rule of October 2019 for the origin of a gopher URL",
    link: "https://url.spec.whatwg.org/#concept-url-origin",
    before: [["gopher://a/", { origin: "gopher://a" }]],
    unchanged: "about://a/",
    alters: ({ found, trace }) =>
      found.kind.endsWith("origin") && trace.has("the non-special scheme {}", "gopher"),
  },
  {
    commit: "3d57401",
    rule: "the rule of April 2020 that keeps U+0000 in a fragment",
    link: "https://url.spec.whatwg.org/#fragment-state",
    before: [["a:#\0a", { href: "a:#a" }]],
    unchanged: "a:?\0a",
    alters: taking("{} in a fragment", "U+0000"),
  },
  {
    commit: "cceb435",
    rule: "the rule of May 2020 for a domain that maps to nothing",
    link: "https://url.spec.whatwg.org/#concept-domain-to-ascii",
    before: [["http://\u00ad/", { href: "http:///" }]],
    alters: taking("a domain that maps to nothing"),
  },
  {
    commit: "302ba41",
    rule: 'the rule of May 2020 that forbids "<", ">" and "^" in hosts',
    link: "https://url.spec.whatwg.org/#forbidden-host-code-point",
    before: [
      ["http://a<b/", { href: "http://a<b/" }],
      ["a://a^b", { href: "a://a^b" }],
    ],
    unchanged: "a://a b",
    alters: taking(FORBIDDEN_IN_HOST, '"<"', '">"', '"^"'),
  },
  {
    commit: "83adf0c",
    rule: 'the rule of August 2020 that writes "/." before a path that starts with "//"',
    link: "https://url.spec.whatwg.org/#concept-url-serializer",
    before: [["a:/.//b", { href: "a://b" }]],
    alters: taking('a path that starts with "//" in a URL with no host'),
  },
  {
    commit: "47efa00",
    rule: "the rules of September 2020 for the host and the first segments of a file URL",
    link: "https://url.spec.whatwg.org/#path-state",
    before: [
      ["file://a/C:/", { href: "file:///C:/" }],
      ["file:////a", { href: "file:///a" }],
    ],
    alters: ({ found }) =>
      /^file:\/\/(?:[^/]+\/[a-z]:(?:[/?#]|$)|[^/]*\/\/)/i.test(
        rightAnswer(found.request).href ?? "",
      ),
  },
  {
    commit: "a19495e",
    rule: "the rule of October 2020 that gives every file URL a host",
    link: "https://url.spec.whatwg.org/#file-state",
    before: [["file:.//a", { href: "file:///.//a" }]],
    alters: ({ found }) => found.actual.href?.startsWith("file:///.//") ?? false,
  },
  {
    commit: "4025253",
    rule: 'the rule of March 2021 that forbids "|" in hosts',
    link: "https://url.spec.whatwg.org/#forbidden-host-code-point",
    before: [["http://a|b/", { href: "http://a|b/" }]],
    unchanged: "http://a b/",
    alters: taking(FORBIDDEN_IN_HOST, '"|"'),
  },
  {
    commit: "ec96993",
    rule: "the rule of May 2021 that ignores a new hostname with a port",
    link: "https://url.spec.whatwg.org/#hostname-state",
    before: [[{ input: "http://a/", set: [["hostname", "b:1"]] }, { href: "http://b/" }]],
    alters: taking("a port in a new hostname"),
  },
  {
    commit: "0672f2e",
    rule: "the rule of June 2021 that keeps a path in a URL with no host",
    link: "https://url.spec.whatwg.org/#path-start-state",
    before: [[{ input: "a:/b", set: [["pathname", ""]] }, { href: "a:" }]],
    alters: taking("an empty path", "with no host"),
  },
  {
    commit: "ab0e820",
    rule: "the rule of August 2021 for hosts that end in a number",
    link: "https://url.spec.whatwg.org/#ends-in-a-number-checker",
    before: [
      ["http://a.1/", { href: "http://a.1/" }],
      ["http://1.2.3.4.5/", { href: "http://1.2.3.4.5/" }],
    ],
    unchanged: "http://1.2.3.256/",
    alters: ({ trace }) => trace.isRefused && trace.has("a host that ends in a number"),
  },
  {
    commit: "35e195a",
    rule: "the rule of January 2022 that forbids controls in domains",
    link: "https://url.spec.whatwg.org/#forbidden-domain-code-point",
    before: [["http://a\x01b/", { href: "http://a\x01b/" }]],
    unchanged: "http://a%25b/",
    alters: taking("{}, which no domain may have", ...CONTROLS),
  },
  {
    commit: "bfb9157",
    rule: "the second argument of has() and delete(), of May 2023",
    link: "https://url.spec.whatwg.org/#dom-urlsearchparams-has",
    before: [
      [{ query: "a=1", calls: [["params", "has", "a", "2"]] }, { result: true }],
      [{ query: "a=1", calls: [["params", "delete", "a", "2"]] }, { serialized: "" }],
    ],
    alters: ({ found }) =>
      callsOf(found.request).some((call) => call.length === 4 && /^(?:has|delete)$/.test(call[1])),
  },
  {
    commit: "eee49fd",
    rule: "the rule of May 2023 for the origin of a blob URL",
    link: "https://url.spec.whatwg.org/#concept-url-origin",
    before: [["blob:ws://a", { origin: "ws://a" }]],
    alters: ({ found, trace }) =>
      found.kind.endsWith("origin") && trace.has("a blob URL that holds another kind of URL"),
  },
  {
    commit: "9bc33c3",
    rule: 'the rule of March 2025 that encodes "^" in a path',
    link: "https://url.spec.whatwg.org/#path-percent-encode-set",
    before: [["a:/^", { href: "a:/^" }]],
    unchanged: "a:/{",
    alters: ({ found, trace }) =>
      trace.has("{} in a path", '"^"') && Boolean(found.actual.href?.includes("^")),
  },
  {
    commit: "6c78200",
    rule: "the rule of March 2025 for a space that ends an opaque path",
    link: "https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state",
    before: [["a:b ?c", { href: "a:b ?c" }]],
    alters: taking("a space that ends an opaque path"),
  },
  {
    commit: "a8d5ca3",
    rule: "the rule of June 2026 for ASCII xn-- hosts",
    link: "https://url.spec.whatwg.org/#concept-domain-to-ascii",
    before: [["http://xn--a/", { failure: true }]],
    unchanged: "http://xn--9ca/",
    alters: taking("an invalid xn-- label in an ASCII host"),
  },
];
