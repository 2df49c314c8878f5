// The shortcut gives what the state machine does, offsets and all, or else says "don't know".

import assert from "node:assert/strict";
import { URL } from "evergreen-url";
import oracle from "whatwg-url";
import {
  generateAbsoluteURL,
  generateAssignment,
  generateReference,
} from "../../build/lib/conformance/diff/generate.js";
import { Failure } from "../../build/lib/infra/failure.js";
import { basicURLParser, parseInto } from "../../build/lib/parser/basic-url-parser.js";
import { newURL } from "../../build/lib/parser/record.js";
import { recordOf } from "../../build/lib/parser/serialized-url.js";
import { serialize } from "../../build/lib/parser/serializer.js";
import { parseOrdinaryURL } from "../../build/lib/parser/shortcut/absolute.js";
import { resolveOrdinaryReference } from "../../build/lib/parser/shortcut/relative.js";
import { trimControlsAndSpaces } from "../../build/lib/parser/strip.js";
import { repeat, same } from "../support/seeded.mjs";

/** Returns whether the shortcut knew. */
function check(input, baseText) {
  const base = baseText ? basicURLParser(baseText, null) : null;
  if (base instanceof Failure) return false;
  const actual = parseOrdinaryURL(input) ?? (base && resolveOrdinaryReference(input, base));
  if (!actual) return false;
  const url = newURL();
  const failure = parseInto(url, trimControlsAndSpaces(input), null, base && recordOf(base));
  same(actual, failure ?? serialize(url), [input, baseText]);
  return true;
}

/** Each text that has one of `units` in place of a character of `text`, or beside one. */
function* changesOf(text, units) {
  for (let i = 0; i <= text.length; i++) {
    for (const unit of units) {
      for (const kept of [i, i + 1]) yield text.slice(0, i) + unit + text.slice(kept);
    }
  }
}

const UNITS = [
  "",
  "é",
  "\ud83d",
  "💩",
  ...Array.from({ length: 0x81 }, (_, c) => String.fromCharCode(c)),
];

const LINKS = [
  "https://a-1.b.test:8080/a/.b/c..?q=1#f",
  "http://a",
  "https://a.fade:443?q",
  "ws://10.0.255.1:80/",
  "http://1.x:81/%2/e/./",
  "https://0.xa:44/.%2f/../é",
  "https://É.b/x y/..#'",
  "a+b://u:p@h:21/..?'",
  "ftp://u@h:21",
  "file:///C:/../a/.",
  "files:a/../b?c#d",
];

const REFERENCES = ["a/b", "/.", "../x?q", "?q#f", "#f", "C/"];
const BASES = [
  "https://u@h:1/a/b?c#d",
  "file:///C:",
  "file://h/C:/a",
  "a://h",
  "a://h/",
  "a:/b/c",
  "a:b?c",
];

/** Text that is mostly delimiters and dots. */
function soup(random) {
  const pieces = [
    "/",
    "/",
    "/",
    ".",
    "..",
    "%2e",
    "a",
    "C:",
    "C|",
    " ",
    "é",
    "?",
    "#",
    "'",
    "`",
    "\\",
    "\t",
    ":",
  ];
  return random.several(0, 7, () => random.pick(pieces)).join("");
}

describe("the shortcut", () => {
  it("agrees on generated URLs, references and hrefs (seeded)", () => {
    const known = { absolute: 0, href: 0, reference: 0 };
    repeat(6000, (random) => {
      const input = generateAbsoluteURL(random);
      known.absolute += check(input);
      known.href += check(URL.parse(input)?.href ?? "");
      known.reference += check(generateReference(random), input);
    });
    for (const count of Object.values(known)) assert(count > 100, JSON.stringify(known));
  });

  it("agrees on dots and delimiters in any order (seeded)", () => {
    let known = 0;
    repeat(20000, (random) => {
      known += check(random.pick(["https://h", "a://h", "file://", "a:"]) + soup(random));
      known += check(soup(random), random.pick(BASES) + soup(random));
    });
    assert(known > 5000);
  });

  it("agrees on every change of one character", () => {
    for (const link of LINKS) for (const input of changesOf(link, UNITS)) check(input);
    for (const reference of REFERENCES) {
      for (const input of changesOf(reference, UNITS)) for (const base of BASES) check(input, base);
    }
  });

  it("knows everyday URLs", () => {
    for (const link of [
      "https://h.test",
      "https://bücher.test/a b/../c?é",
      "redis://u:p@h:6379/0",
      "file:///a",
      "mailto:a@b",
    ])
      assert(check(link), link);
    for (const reference of REFERENCES) assert(check(reference, BASES[0]), reference);
  });
});

describe("a tab or a newline", () => {
  const BREAKS = ["\t", "\n", "\r"];

  it("is ignored at every position of a URL or a reference", () => {
    for (const text of [...LINKS, ...REFERENCES]) {
      for (const input of changesOf(text, BREAKS))
        same(URL.parse(input, BASES[0])?.href, oracle.URL.parse(input, BASES[0])?.href, input);
    }
  });

  it("is ignored at every position of a setter's value", () => {
    const values = {
      protocol: "wss",
      host: "g.test:8",
      port: "80",
      pathname: "/a/../b",
      search: "?q=1",
      hash: "#f",
    };
    for (const [name, text] of Object.entries(values)) {
      for (const value of changesOf(text, BREAKS)) {
        const urls = [URL, oracle.URL].map((Class) =>
          Object.assign(new Class(BASES[0]), { [name]: value }),
        );
        same(...urls.map(String), [name, value]);
      }
    }
  });
});

describe("a base that is one of our URLs", () => {
  const resolve = (input, base) => URL.parse(input, base)?.href;

  it("acts as its href does, whatever its setters made of it (seeded)", () => {
    repeat(5000, (random) => {
      const base = URL.parse(generateAbsoluteURL(random));
      const [name, value] = generateAssignment(random);
      if (!base || name === "href") return;
      base[name] = value;
      const input = generateReference(random);
      same(resolve(input, base), resolve(input, base.href), [input, base.href]);
    });
  });

  it("is parsed again where that gives another URL", () => {
    const base = Object.assign(new URL("http://localhost/C|/a"), { protocol: "file" });
    assert.deepEqual([base.href, resolve("b", base)], ["file://localhost/C|/a", "file:///C:/b"]);
  });

  it("is asked for its text, and is named by that in an error", () => {
    const base = new URL("https://h.test/");
    assert.throws(() => new URL("//[", base), { base: "https://h.test/", message: /input/ });
    base.toString = () => "https://g.test/";
    assert.equal(resolve("a", base), "https://g.test/a");
  });
});
