import assert from "node:assert/strict";
import { URL } from "evergreen-url";
import { checkHost, displayHost } from "evergreen-url/display";
import { domainToASCII, domainToUnicode } from "evergreen-url/idna";
import rules from "../../node_modules/psl/data/rules.js";
import { repeat, same } from "../support/seeded.mjs";
import { DISGUISES, generateName } from "./disguises.mjs";
import { AT_HOME, IN_CONTEXT, SUSPECT_HOSTS } from "./examples.mjs";
import { ONLY_AT_HOME, WORDS } from "./words.mjs";

const codesOf = (host) => checkHost(host).map(({ code }) => code);

/** In either form. */
function assertShown(host) {
  const ascii = domainToASCII(host);
  assert.match(ascii, /xn--/, host);
  for (const form of [host, ascii])
    same([displayHost(form), checkHost(form)], [domainToUnicode(ascii), []], host);
}

describe("displayHost and checkHost", () => {
  it("show each international name of the Public Suffix List", () => {
    const names = rules.filter((rule) => /[^\0-\x7f]/.test(rule));
    assert.equal(names.length, 457);
    for (const name of names) {
      assert.equal(displayHost(domainToASCII(name)), name);
      assertShown(`example.${name}`);
    }
  });

  it(`show ordinary words of ${WORDS.length} languages at home`, () => {
    for (const { country, words } of WORDS)
      for (const word of words) assertShown(`${word}.${country}`);
  });

  it("show those words under .com too, but for a known few", () => {
    const all = WORDS.flatMap(({ words }) => words);
    const encoded = all.filter((word) => checkHost(`${word}.com`).length > 0);
    assert.deepEqual(encoded, ONLY_AT_HOME);
    for (const word of all) if (!encoded.includes(word)) assertShown(`${word}.com`);
  });

  it("show marks, strokes and apostrophes where a language has them", () => {
    IN_CONTEXT.forEach(assertShown);
  });

  for (const [title, [code, disguise]] of Object.entries(DISGUISES)) {
    it(`warn of any name with ${title} (seeded)`, () => {
      repeat(150, (random) => {
        const label = disguise(generateName(random), random);
        const host = random.pick(["", "www."]) + label + random.pick([".com", ".com.", ".de"]);
        assert.ok(codesOf(host).includes(code), host);
      });
    });
  }

  it("show letters that pass for ASCII ones where their script is at home", () => {
    AT_HOME.forEach(assertShown);
  });

  for (const [code, hosts] of Object.entries(SUSPECT_HOSTS)) {
    it(`keep a label encoded for ${code}`, () => {
      for (const host of hosts) {
        const ascii = domainToASCII(host);
        const label = ascii.split(".").find((each) => each.startsWith("xn--"));
        same(codesOf(host), [code], host);
        same(checkHost(ascii)[0].label, label, host);
        assert.ok(displayHost(host).split(".").includes(label), host);
      }
    });
  }

  it("judge each label by itself, and give every reason", () => {
    assert.equal(displayHost("bücher.аpple.日本"), "bücher.xn--pple-43d.日本");
    assert.equal(displayHost("xn--a.xn--bcher-kva.de"), "xn--a.bücher.de");
    assert.deepEqual(checkHost("bücher.аpple.com"), [
      {
        code: "mixed-scripts",
        label: "xn--pple-43d",
        message: 'The label "xn--pple-43d" mixes scripts that are not written together.',
      },
    ]);
    assert.deepEqual(codesOf("aя1१‐☕.сосо.com"), [
      "restricted-character",
      "mixed-scripts",
      "mixed-digits",
      "punctuation-lookalike",
      "ascii-lookalike",
    ]);
  });

  it("read a host as the parser does", () => {
    for (const [host, shown] of [
      ["EXAMPLE.com", "example.com"],
      ["XN--BCHER-KVA。de", "bücher.de"],
      ["B%C3%9Ccher.de.", "bücher.de."],
      ["ｅxample.com", "example.com"],
      ["axn--b.com", "axn--b.com"],
      ["_dmarc..example", "_dmarc..example"],
      ["0x7f.1", "127.0.0.1"],
      ["[0:0::1]", "[::1]"],
      ["", ""],
    ])
      same([displayHost(host), checkHost(host)], [shown, []], host);
  });

  it("keep encoded what would be over the parser's limit", () => {
    const host = `${"xn--9ca.".repeat(1100)}com`;
    assert.equal(displayHost(host), host);
    assert.deepEqual(codesOf(host), Array(1100).fill("invalid-idna"));
  });

  for (const [name, call] of Object.entries({ displayHost, checkHost })) {
    it(`${name} refuses what is no host`, () => {
      for (const host of ["a b", "\u0301a.com", "[::1", "1.2.3.4.5", "xn--a.é"]) {
        assert.throws(
          () => new URL(`https://${host}`),
          ({ message, code }) => {
            assert.throws(() => call(host), { name: "TypeError", message, code, input: host });
            return true;
          },
        );
      }
      for (const host of ["a.com:81", "a.com/", "u@a.com", "https://a.com"])
        assert.throws(() => call(host), { code: "ERR_INVALID_URL" });
      for (const host of [undefined, null, 1, new URL("https://a.com")])
        assert.throws(() => call(host), { code: "ERR_INVALID_ARG_TYPE" });
    });
  }
});
