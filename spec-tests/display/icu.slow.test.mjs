// Restriction levels and mixed numbers, against ICU's spoof checker (Debian's python3-icu).

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { checkHost } from "evergreen-url/display";
import { domainToASCII, domainToUnicode } from "evergreen-url/idna";
import { readScripts } from "../../scripts/unicode/security.mjs";
import { readByCodePoint } from "../../scripts/unicode/ucd.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { output } from "../../scripts/support/run.mjs";
import { repeat, same, SCALE } from "../support/seeded.mjs";

const PYTHON = ["python3", "/usr/bin/python3"].find(
  (python) => spawnSync(python, ["-c", "import icu"]).status === 0,
);

async function askICU(question, items) {
  const script = join(import.meta.dirname, "spoof_checker.py");
  return JSON.parse(await output(PYTHON, [script, question], { input: JSON.stringify(items) }));
}

/** The characters that are valid in IDNA, with the properties on which ICU's Unicode and ours agree. */
async function unchangedCharacters(folder) {
  const read = (name) => readByCodePoint(folder, name);
  const [status, unicodeData] = [read("IdentifierStatus.txt"), read("UnicodeData.txt")];
  const { extensionsOf } = readScripts(folder);
  const valid = read("IdnaMappingTable.txt").flatMap(([kind], c) => (kind === "valid" ? c : []));
  const theirs = await askICU("properties", valid);
  return valid.flatMap((c, i) => {
    const ours = {
      allowed: status[c]?.[0] === "Allowed",
      scripts: extensionsOf(c).toSorted(),
      digit: unicodeData[c]?.[1] === "Nd",
    };
    return isDeepStrictEqual(ours, theirs[i]) ? { text: String.fromCodePoint(c), ...ours } : [];
  });
}

/** The characters by script, with digits and restricted ones apart, so that each kind is likely. */
function poolsOf(characters) {
  const pools = {};
  for (const { text, allowed, scripts, digit } of characters)
    (pools[`${allowed ? scripts : "restricted"} ${digit}`] ??= []).push(text);
  const likely = ["Latn", "Latn", "Hani", "Hira", "Kana", "Hang"].map((name) => `${name} false`);
  return [...Object.keys(pools), ...Array(5).fill(likely).flat()].map((name) => pools[name]);
}

describeWithData("checkHost", () => {
  describeWith(PYTHON, "ICU's spoof checker", () => {
    it("agrees on the restriction level and on mixed numbers (seeded)", async () => {
      const characters = await unchangedCharacters(join(DATA, "unicode"));
      const unchanged = new Set(characters.map(({ text }) => text));
      const pools = poolsOf(characters);
      const labels = [];
      repeat(60_000, (random) => {
        const chosen = random.several(1, 3, () => random.pick(pools));
        const text = random.several(1, 6, () => random.pick(random.pick(chosen))).join("");
        // Normalizing may have made other characters.
        const label = domainToUnicode(domainToASCII(text) ?? "");
        if (/^[^.]*[^\0-\x7f][^.]*$/.test(label) && [...label].every((c) => unchanged.has(c)))
          labels.push(label);
      });

      const counts = {};
      for (const [i, theirs] of (await askICU("check", labels)).entries()) {
        const codes = checkHost(`${labels[i]}.com`).map(({ code }) => code);
        // A string outside the profile has the lowest level, whatever its scripts.
        const level = ["restricted-character", "mixed-scripts"].find((code) =>
          codes.includes(code),
        );
        const ours = codes.filter((code) => code === level || code === "mixed-digits");
        same(ours, theirs, labels[i]);
        counts[ours] = (counts[ours] ?? 0) + 1;
      }
      // Each of three levels, with and without mixed numbers.
      assert.equal(Object.values(counts).filter((count) => count >= 10 * SCALE).length, 6);
    });
  });
});
