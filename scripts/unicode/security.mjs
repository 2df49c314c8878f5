// The tables of `lib/display/`, from the data of UTS #39.

import assert from "node:assert/strict";
import { readProperty } from "./identifiers.mjs";
import { differences, pack } from "./packing.mjs";
import { isValid } from "./runs.mjs";
import { parseCodePoints, readByCodePoint, readRows, readVersion } from "./ucd.mjs";

export const SECURITY_FILE = new URL("../../lib/display/tables.generated.ts", import.meta.url);

/** The writing systems that stand for these scripts in UTS #39's augmented script sets. */
const WRITING_SYSTEMS = {
  Hani: ["Hanb", "Jpan", "Kore"],
  Hira: ["Jpan"],
  Kana: ["Jpan"],
  Hang: ["Kore"],
  Bopo: ["Hanb"],
};

/** Common and Inherited, which go with every script. */
const ANY_SCRIPT = ["Zyyy", "Zinh"];

/** Twins that confusables.txt lacks: the Cyrillic ь, whose capital it likens to "b", and the Han 丨. */
const MORE_TWINS = [0x44c, 0x4e28];

const DOT_ABOVE = 0x307;

/** A dot above is lost in these: i, j, l, ı, ɨ, and the Cyrillic і, ј and ӏ. */
const HIDE_A_DOT = [0x69, 0x6a, 0x6c, 0x131, 0x268, 0x456, 0x458, 0x4cf];

/** What draws nothing, or stands for something missing, though no property says so. */
const BLANKS = [0x2800, 0xfffc, 0x13441, 0x13442, 0x16fe4, 0x1d159];

const PADLOCKS = [0x1f50f, 0x1f510, 0x1f512, 0x1f513];

const CODE_POINTS = Array.from({ length: 0x110000 }, (_, c) => c);

/** Each code point's Script, and its Script_Extensions, by their short names. */
export function readScripts(folder) {
  const aliases = readRows(folder, "PropertyValueAliases.txt").filter(([name]) => name === "sc");
  const shortNames = new Map(aliases.map(([, short, long]) => [long, short]));
  const scripts = readByCodePoint(folder, "Scripts.txt");
  const extensions = readByCodePoint(folder, "ScriptExtensions.txt");
  const scriptOf = (c) => shortNames.get(scripts[c]?.[0] ?? "Unknown");
  return { scriptOf, extensionsOf: (c) => extensions[c]?.[0].split(" ") ?? [scriptOf(c)] };
}

/** What each code point of confusables.txt passes for. */
export function readPrototypes(folder) {
  return new Map(
    readRows(folder, "confusables.txt").map(([source, prototype]) => [
      parseInt(source, 16),
      String.fromCodePoint(...parseCodePoints(prototype)),
    ]),
  );
}

function augmented(scripts) {
  return scripts.flatMap((script) => WRITING_SYSTEMS[script] ?? script);
}

/**
 * The scripts that need a bit. One with no letter in the profile does only if it alone unites some
 * characters, as Chakma does the digits of Bengali and of Myanmar.
 */
function scriptsThatMatter(allowed, extensionsOf) {
  const distinct = (names) => [...new Set(names)].filter((name) => !ANY_SCRIPT.includes(name));
  const own = distinct(
    augmented(
      allowed
        .map(extensionsOf)
        .filter(({ length }) => length === 1)
        .flat(),
    ),
  );
  const sets = allowed.map((c) => augmented(extensionsOf(c)));
  const unites = (name) => {
    const sharing = sets.filter((set) => set.includes(name));
    return !own.some((script) => sharing.every((set) => set.includes(script)));
  };
  return [...own, ...distinct(sets.flat()).filter(unites)];
}

/** The columns that `lib/display/scripts.ts` reads, and the name of each bit in a set of scripts. */
function scriptColumns(allowed, extensionsOf) {
  const names = scriptsThatMatter(allowed, extensionsOf);
  assert(names.length <= 31, `Too many scripts for the bitwise operators: ${names}`);

  const runs = [];
  for (const c of allowed) {
    const scripts = augmented(extensionsOf(c));
    const has = (name) => ANY_SCRIPT.includes(scripts[0]) || scripts.includes(name);
    const set = names.reduce((bits, name, i) => bits | (has(name) << i), 0);
    assert.notEqual(set, 0);
    if (runs.at(-1)?.end === c && runs.at(-1).set === set) runs.at(-1).end++;
    else runs.push({ start: c, end: c + 1, set });
  }
  const isAnew = (run, i) => run.set !== runs[i - 1]?.set;
  return {
    names,
    gaps: runs.map((run, i) => (run.start - (runs[i - 1]?.end ?? 0)) * 2 + Number(isAnew(run, i))),
    lengths: [...runs.map(({ start, end }) => end - start), 0],
    sets: runs.filter(isAnew).map((run) => run.set),
  };
}

/** The column that `lib/display/marks.ts` reads. */
function markColumn(allowed, unicodeData) {
  function decompose(c) {
    const parts = unicodeData[c]?.[4];
    return parts && !parts.startsWith("<") ? parseCodePoints(parts).flatMap(decompose) : [c];
  }
  const composites = allowed.filter((c) => decompose(c).length > 1);
  const marks = allowed.filter((c) => unicodeData[c]?.[1].startsWith("M"));
  const rows = marks.flatMap((mark) => {
    const holders = composites.filter((c) => decompose(c).includes(mark));
    if (mark === DOT_ABOVE) holders.push(...HIDE_A_DOT);
    return holders.length > 0 ? [mark, ...differences(holders.sort((a, b) => a - b)), 0] : [];
  });
  return [...rows, 0];
}

/** The code points at which hidden text starts and stops, by turns. */
function hiddenBounds(folder, unicodeData) {
  const listed = new Set([
    ...readProperty(folder, "Default_Ignorable_Code_Point"),
    ...BLANKS,
    ...PADLOCKS,
  ]);
  const isHidden = (c) =>
    listed.has(c) ||
    /^(Cc|Cf|Z.)$/.test(unicodeData[c]?.[1]) ||
    // Private use, in which a font may have anything. UnicodeData.txt gives only the ranges' ends.
    (c >= 0xe000 && c <= 0xf8ff) ||
    c >= 0xf0000;
  return CODE_POINTS.filter((c) => isHidden(c) !== isHidden(c - 1));
}

/** The text of `SECURITY_FILE`, from a folder of Unicode's data files. */
export function generateSecurity(folder) {
  const mapping = readByCodePoint(folder, "IdnaMappingTable.txt");
  const status = readByCodePoint(folder, "IdentifierStatus.txt");
  const unicodeData = readByCodePoint(folder, "UnicodeData.txt");
  const { scriptOf, extensionsOf } = readScripts(folder);
  const prototypes = readPrototypes(folder);

  // Only what is valid in IDNA is ever looked up.
  const valid = CODE_POINTS.filter((c) => isValid(mapping[c]));
  const allowed = valid.filter((c) => status[c]?.[0] === "Allowed");
  const { names, gaps, lengths, sets } = scriptColumns(allowed, extensionsOf);

  const isDigit = (c) => unicodeData[c]?.[1] === "Nd";
  const zeros = valid.filter((c) => isDigit(c) && unicodeData[c][5] === "0");
  const twinsOf = (pattern) =>
    allowed.filter(
      (c) => c > 0x7f && scriptOf(c) !== "Latn" && pattern.test(prototypes.get(c) ?? ""),
    );
  const digitTwins = twinsOf(/^\d$/);
  const twins = [...twinsOf(/^[a-z]+$/i), ...digitTwins.filter(isDigit), ...MORE_TWINS];

  const column = (name, numbers) => [
    "// prettier-ignore",
    `export const ${name}: string = "${pack(numbers)}";`,
  ];
  const list = (name, comment, numbers) => [
    `/** ${comment} */`,
    "// prettier-ignore",
    `export const ${name}: readonly number[] = [${numbers
      .toSorted((a, b) => a - b)
      .map((c) => `0x${c.toString(16)}`)
      .join(", ")}];`,
  ];
  return [
    `// Generated by \`npm run tables\` from the data files of Unicode ${readVersion(folder)}. Do not edit.`,
    "// The data is copyright Unicode, Inc., under the Unicode License v3: see LICENSE.",
    "",
    "/** A set of scripts, by their ISO 15924 codes. */",
    "export const enum Scripts {",
    "  None = 0,",
    ...names.map((name, i) => `  ${name} = 1 << ${i},`),
    `  All = 0x${(2 ** names.length - 1).toString(16)},`,
    "}",
    "",
    ...column("RUN_GAPS", gaps),
    ...column("RUN_LENGTHS", lengths),
    ...column("RUN_SCRIPTS", sets),
    ...column("MARK_HOLDERS", markColumn(allowed, unicodeData)),
    "",
    ...list("ZEROS", "The first of each system's ten digits.", zeros),
    ...list("TWINS", "Other scripts' likenesses of ASCII letters, and digits of digits.", twins),
    ...list(
      "DIGIT_TWINS",
      "Other scripts' letters that are like ASCII digits.",
      digitTwins.filter((c) => !isDigit(c)),
    ),
    ...list(
      "HIDDEN_BOUNDS",
      "Where what must stay percent-encoded starts and stops, by turns.",
      hiddenBounds(folder, unicodeData),
    ),
    "",
  ].join("\n");
}
