import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkHost, displayHost, displayURL } from "evergreen-url/display";
import { domainToASCII, domainToUnicode } from "evergreen-url/idna";
import { output } from "../../scripts/support/run.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import {
  generateSecurity,
  readPrototypes,
  readScripts,
  SECURITY_FILE,
} from "../../scripts/unicode/security.mjs";
import { readByCodePoint } from "../../scripts/unicode/ucd.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { same } from "../support/seeded.mjs";
import { describeLaws } from "./describe-laws.mjs";

const codesOf = (host) => checkHost(host).map(({ code }) => code);

describeLaws(10_000);

describe("evergreen-url/display", () => {
  it("has types", () => {
    const options = "--ignoreConfig --noEmit --strict --module node16 --lib es2020";
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    return output(process.execPath, [tsc, ...options.split(" "), "spec-tests/display/types.mts"]);
  });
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

  it("has no mark that a cut parts from its letter", () => {
    let checked = 0;
    readByCodePoint(folder, "UnicodeData.txt").forEach((fields, c) => {
      if (!fields?.[1].startsWith("M")) return;
      const href = `a:/x${String.fromCodePoint(c)}yz`;
      // An invisible mark stays an escape, which stands by itself.
      if (displayURL(href) !== href) return;
      same(displayURL(href, { maxLength: 5 }), "a:/…", c.toString(16));
      checked++;
    });
    assert.ok(checked > 2000, `${checked}`);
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
