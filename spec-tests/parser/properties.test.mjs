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
import { anyText, forAll, repeat, same } from "../support/seeded.mjs";

describe("seeded properties", () => {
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

  it("a URL's record serializes to the same href and offsets", () => {
    repeat(20000, (random) => {
      const [input, base] = [generateReference(random), generateAbsoluteURL(random)];
      if (!URL.canParse(input, base)) return;
      const url = basicURLParser(input, basicURLParser(base, null));
      same(url, serialize(recordOf(url)), [input, base]);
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
