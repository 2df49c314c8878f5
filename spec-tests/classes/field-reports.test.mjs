// Faults that users met in other libraries' classes. The time that long input takes is for
// `npm run bench:scaling` to show; here it only has to be right.

import assert from "node:assert/strict";
import { inspect } from "node:util";
import { isReactive, reactive } from "@vue/reactivity";
import { URL, URLSearchParams } from "evergreen-url";
import { toASCII, toUnicode } from "evergreen-url/idna";

function ideographs(count) {
  return Array.from({ length: count }, (_, i) => String.fromCodePoint(0x4e00 + i)).join("");
}

describe("field reports on the classes", () => {
  it("delimiters in the wrong component are data", () => {
    assert.equal(new URL("https://a.test/x@b.test/").hostname, "a.test");
    assert.equal(new URLSearchParams("t=YQ==").get("t"), "YQ==");
    assert.equal(new URL("https://h.test/#/a/b").hash, "#/a/b");
  });

  it("an astral letter in a host is mapped", () => {
    assert.equal(new URL("https://\u{1D41A}b.test/").host, "ab.test");
  });

  it("the names of Object's members are ordinary", () => {
    assert.equal(new URL("constructor:x").href, "constructor:x");
    assert.deepEqual(
      [...new URLSearchParams("valueOf=1&constructor=2")],
      [
        ["valueOf", "1"],
        ["constructor", "2"],
      ],
    );
  });

  it("bad percent-encoding spoils only itself", () => {
    assert.deepEqual(
      [...new URLSearchParams("a=5%&b=%E2%82x&c=%41%").values()],
      ["5%", "\uFFFDx", "A%"],
    );
  });

  it("100,000 appends reach the href", () => {
    const url = new URL("https://h.test/");
    for (let i = 0; i < 1e5; i++) url.searchParams.append("a", "1");
    assert(url.href === `https://h.test/?${Array(1e5).fill("a=1").join("&")}`);
  });

  it("a 2 MB data URL is its own href", () => {
    const input = `data:,${"A".repeat(2e6)}`;
    assert(new URL(input).href === input);
  });

  it("a huge international host fails, and the error names the limit", () => {
    assert.throws(() => new URL(`https://${ideographs(16000)}/`), /limit of 2048 code points/);
    assert.equal(toASCII(ideographs(16000)), null);
    assert.equal(toUnicode(`xn--${"a".repeat(3000)}`).error, true);
  });

  it("the limit counts code points after mapping, and only where Unicode is needed", () => {
    assert(URL.canParse(`https://${"\u{20000}".repeat(2048)}${"\u00ad".repeat(5000)}/`));
    assert(!URL.canParse(`https://${"\u{20000}".repeat(2049)}/`));
    assert(!URL.canParse(`https://${"\u3300".repeat(513)}/`));
    assert(URL.canParse(`https://${"A".repeat(5000)}/`));
    assert.equal(toASCII("A".repeat(5000)), "a".repeat(5000));
  });

  it("two surrogates in Punycode do not pass for one character", () => {
    assert.deepEqual(toUnicode("xn--ls8h"), { domain: "\u{1F4A9}", error: false });
    assert.equal(toUnicode("xn--8c9by4f").domain, "\u{1F4A9}");
    assert.equal(toASCII("xn--8c9by4f"), null);
  });

  it("console.log shows what the platform shows, and never throws", () => {
    const href = "https://u:p@h.test:1/p?a=1&b=2#f";
    assert.equal(inspect(new URL(href)), inspect(new globalThis.URL(href)));
    for (const query of ["", "a=1&a=%0A"]) {
      assert.equal(
        inspect(new URLSearchParams(query)),
        inspect(new globalThis.URLSearchParams(query)),
      );
    }
    for (const value of [
      URL.prototype,
      URLSearchParams.prototype,
      Object.create(URL.prototype),
      new URLSearchParams().keys(),
    ]) {
      assert.equal(typeof inspect(value, { showHidden: true, getters: true, depth: 5 }), "string");
    }
    assert.match(inspect(new URL(href), { depth: 0 }), /^URL \{\n {2}href: 'https/);
  });

  it("Vue leaves them unwrapped, and they work", () => {
    const state = reactive({ url: new URL("https://h.test/") });
    state.url.searchParams.set("a", "1");
    assert.equal(state.url.href, "https://h.test/?a=1");
    assert(!isReactive(state.url));
  });
});
