import assert from "node:assert/strict";
import { URL, URLSearchParams } from "evergreen-url";
import { toASCII } from "evergreen-url/idna";
import fc from "fast-check";
import {
  generateAbsoluteURL,
  generateAssignment,
  generateDomain,
  generateReference,
} from "../../build/lib/conformance/diff/generate.js";
import { encodePlainDomain } from "../../build/lib/idna/shortcut.js";
import { basicURLParser } from "../../build/lib/parser/basic-url-parser.js";
import { recordOf } from "../../build/lib/parser/serialized-url.js";
import { serialize } from "../../build/lib/parser/serializer.js";
import { parseOrdinaryURL } from "../../build/lib/parser/shortcut/absolute.js";
import { record } from "../../build/lib/validation/recorder.js";
import { anyText, forAll, repeat, same } from "../support/seeded.mjs";

function offsetsOf({ href, hostStart, hostEnd, pathStart, pathEnd }) {
  return { href, hostStart, hostEnd, pathStart, pathEnd };
}

/** Returns whether the shortcut said yes. */
function checkShortcut(input) {
  // With an observer the parser takes no shortcut.
  same(offsetsOf(basicURLParser(input, null)), offsetsOf(record(input, null).result), input);
  if (!parseOrdinaryURL(input)) return false;
  return true;
}

describe("seeded properties", () => {
  it("the shortcut agrees with the state machine on generated URLs and their hrefs", () => {
    let taken = 0;
    repeat(30000, (random) => {
      const input = generateAbsoluteURL(random);
      checkShortcut(input);
      if (checkShortcut(URL.parse(input)?.href ?? "")) taken++;
    });
    assert(taken > 2000);
  });

  it("IDNA's shortcut agrees with the whole of UTS #46", () => {
    let taken = 0;
    function check(domain) {
      const plain = encodePlainDomain(domain);
      if (plain === null) return;
      same(plain, toASCII(domain, { checkBidi: true, checkJoiners: true }), domain);
      taken++;
    }
    repeat(30000, (random) => check(generateDomain(random)));
    for (let c = 0x80; c <= 0xffff; c++) {
      const text = String.fromCharCode(c);
      check(`${text}.1`);
      check(`E${text}..xn`);
    }
    assert(taken > 80000);
  });

  it("the shortcut agrees with the state machine on every one-character change", () => {
    for (const href of [
      "https://a-1.b.test:8080/a/.b/c..?q=1#f",
      "http://a/",
      "https://a.fade:59999?q",
      "http://10.0.255.1:801/",
      "http://1.x:81/%2/e/./",
      "https://0.xa:44/.%2f/..a",
    ]) {
      for (let i = 0; i <= href.length; i++) {
        checkShortcut(href.slice(0, i) + href.slice(i + 1));
        for (let c = 0; c <= 0x100; c++) {
          for (const kept of [i, i + 1])
            checkShortcut(href.slice(0, i) + String.fromCharCode(c) + href.slice(kept));
        }
      }
    }
  });

  it("the state machine's offsets are the serializer's", () => {
    repeat(20000, (random) => {
      const [input, base] = [generateReference(random), generateAbsoluteURL(random)];
      if (!URL.canParse(input, base)) return;
      const url = basicURLParser(input, basicURLParser(base, null));
      same(offsetsOf(url), serialize(recordOf(url)), [input, base]);
    });
  });

  it("an href parses to itself", () => {
    repeat(20000, (random) => {
      const args = [generateReference(random), generateAbsoluteURL(random)];
      const href = URL.parse(...args)?.href;
      if (href) same(new URL(href).href, href, args);
    });
  });

  it("canParse agrees with the constructor", () => {
    repeat(10000, (random) => {
      const args = random.oneIn(2)
        ? [generateAssignment(random)[1]]
        : [generateReference(random), generateAbsoluteURL(random)];
      if (URL.canParse(...args)) same(new URL(...args).href, URL.parse(...args).href, args);
      else assert.throws(() => new URL(...args), { code: "ERR_INVALID_URL" });
    });
  });

  it("pairs read back as they were written", () => {
    forAll(fc.array(fc.tuple(anyText, anyText)), (pairs) => {
      const expected = pairs.map((pair) => pair.map((text) => text.toWellFormed()));
      assert.deepEqual([...new URLSearchParams(String(new URLSearchParams(pairs)))], expected);
    });
  });
});
