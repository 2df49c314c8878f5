import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { URL } from "evergreen-url";
import { checkHost, displayHost } from "evergreen-url/display";
import { domainToASCII, domainToUnicode } from "evergreen-url/idna";
import rules from "../../node_modules/psl/data/rules.js";
import {
  generateSecurity,
  readPrototypes,
  readScripts,
  SECURITY_FILE,
} from "../../scripts/unicode/security.mjs";
import { readByCodePoint } from "../../scripts/unicode/ucd.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { same } from "../support/seeded.mjs";
import { AT_HOME, SUSPECT_HOSTS } from "./examples.mjs";
import { WORDS } from "./words.mjs";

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

  it(`show ordinary words of ${WORDS.length} languages, under .com and at home`, () => {
    for (const { country, words } of WORDS)
      for (const word of words) for (const end of ["com", country]) assertShown(`${word}.${end}`);
  });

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

describeWithData("the data of UTS #39", () => {
  const folder = DATA && join(DATA, "unicode");

  it("generates the committed tables", () => {
    assert(
      generateSecurity(folder) === readFileSync(SECURITY_FILE, "utf8"),
      "Run `npm run tables`",
    );
  });

  it("decides which characters are restricted", () => {
    const status = readByCodePoint(folder, "IdentifierStatus.txt");
    let checked = 0;
    readByCodePoint(folder, "IdnaMappingTable.txt").forEach(([kind], c) => {
      if (c < 0x80 || kind !== "valid") return;
      // Whichever start gives a valid label: a mark needs a letter, and the bidi rule a direction.
      const label = ["", "q", "ب"]
        .map((start) => start + String.fromCodePoint(c))
        .find((each) => domainToASCII(each) !== null);
      if (label === undefined) return;
      same(codesOf(label).includes("restricted-character"), status[c]?.[0] !== "Allowed", label);
      checked++;
    });
    assert.ok(checked > 150_000, `${checked}`);
  });

  it("has no twin that can replace a letter of an ASCII word unnoticed", () => {
    const prototypes = readPrototypes(folder);
    const { scriptOf } = readScripts(folder);
    const skeleton = (letter) => prototypes.get(letter.codePointAt(0)) ?? letter;
    const twins = {};
    for (const letter of "abcdefghijklmnopqrstuvwxyz") {
      const looks = [skeleton(letter), skeleton(letter.toUpperCase())];
      twins[letter] = [...prototypes]
        .filter(([c, prototype]) => looks.includes(prototype) && scriptOf(c) !== "Latn")
        .map(([c]) => String.fromCodePoint(c))
        // IDNA maps a few mathematical letters to Latin ones, such as the "ı" of honest Turkish.
        .filter((twin) => scriptOf(domainToUnicode(twin).codePointAt(0)) !== "Latn");
    }

    const words = "the quick brown fox jumps over a lazy dog google paypal o2 x-y".split(" ");
    let checked = 0;
    for (const word of words) {
      for (const [i, letter] of [...word].entries()) {
        for (const twin of twins[letter] ?? []) {
          // A word of one letter is then wholly in another script, which some domains allow.
          const isWhole = !/[a-z].*[a-z]/.test(word);
          for (const end of isWhole ? ["com"] : ["com", "ru", "cn"]) {
            const host = domainToASCII(`${word.slice(0, i)}${twin}${word.slice(i + 1)}.${end}`);
            // IDNA refuses some twins, and maps others to ASCII digits.
            if (!host?.includes("xn--")) continue;
            same(displayHost(host), host, { word, twin });
            checked++;
          }
        }
      }
    }
    assert.ok(checked > 4000, `${checked}`);
  });
});
