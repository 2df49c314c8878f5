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

/**
 * Twins of ASCII letters that confusables.txt lacks, or likens to another letter outside ASCII, as it
 * does к to ĸ. Chromium or Firefox counts each. One that a version's profile lacks is passed over.
 */
const MORE_TWINS = Object.values({
  Armenian: "էլ",
  Bengali: "৭",
  Cyrillic: "кмптъыью",
  Devanagari: "ऽॱ",
  Ethiopic: "ሠሰስበነተከዕዘጠፐ",
  Georgian: "იოძხ",
  Greek: "ηκτω",
  Gujarati: "ટડ૧",
  Gurmukhi: "੦੧",
  Han: "丆丨乂讠",
  Hebrew: "דחי׳",
  Kannada: "ಽ೧",
  Malayalam: "ധനറ൦",
  Myanmar: "ခဂထပ၂ၔၜ႐႑႕႖႗",
  Oriya: "୦୮",
  Tamil: "டப௦",
  Telugu: "౦౧",
  Thai: "ดทนบปพฟมรลหเแ",
}).join("");

/** The same, for twins of ASCII digits. */
const MORE_DIGIT_TWINS = "θзҙӡճշउ२ও২ਤੜ੨੩੪੫૨૭୨୫౨౩೩೭ဒვკპ丩";

const DOT_ABOVE = 0x307;

/** A dot above is lost in these: i, j, l, ı, ɨ, and the Cyrillic і, ј and ӏ. */
const HIDE_A_DOT = [0x69, 0x6a, 0x6c, 0x131, 0x268, 0x456, 0x458, 0x4cf];

/** What draws nothing, or stands for something missing, though no property says so. */
const BLANKS = [0x2800, 0xfffc, 0x13441, 0x13442, 0x16fe4, 0x1d159];

const PADLOCKS = [0x1f50f, 0x1f510, 0x1f512, 0x1f513];

/**
 * What is drawn as part of the character before it, though it is no mark: the Thai and Lao vowel AM, the
 * vowels and finals of decomposed Hangul, the halfwidth voicing signs, and the skin tones of emoji.
 */
const ATTACHED_RANGES = [
  [0xe33, 0xe33],
  [0xeb3, 0xeb3],
  [0x1161, 0x11ff],
  [0xd7b0, 0xd7fb],
  [0xff9e, 0xff9f],
  [0x1f3fb, 0x1f3ff],
];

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

/** A list as `lib/display/ascending.ts` reads it. */
function ascending(codePoints) {
  return [...differences(codePoints.toSorted((a, b) => a - b)), 0];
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
    return holders.length > 0 ? [mark, ...ascending(holders)] : [];
  });
  return [...rows, 0];
}

/** Those of `codePoints` at which `has` starts and stops being true, by turns. */
function boundsOf(codePoints, has) {
  return codePoints.filter((c, i) => has(c) !== (i > 0 && has(codePoints[i - 1])));
}

/** A test for what must stay percent-encoded. */
function readHidden(folder, unicodeData) {
  const listed = new Set([
    ...readProperty(folder, "Default_Ignorable_Code_Point"),
    ...BLANKS,
    ...PADLOCKS,
  ]);
  return (c) =>
    listed.has(c) ||
    /^(Cc|Cf|Z.)$/.test(unicodeData[c]?.[1]) ||
    // Private use, in which a font may have anything. UnicodeData.txt gives only the ranges' ends.
    (c >= 0xe000 && c <= 0xf8ff) ||
    c >= 0xf0000;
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
  const twinsOf = (pattern, more) =>
    allowed
      .filter((c) => c > 0x7f && scriptOf(c) !== "Latn")
      .filter(
        (c) => pattern.test(prototypes.get(c) ?? "") || more.includes(String.fromCodePoint(c)),
      );
  const digitTwins = twinsOf(/^\d$/, MORE_DIGIT_TWINS);
  const twins = [...new Set([...twinsOf(/^[a-z]+$/i, MORE_TWINS), ...digitTwins.filter(isDigit)])];

  const isHidden = readHidden(folder, unicodeData);
  const isMark = (c) => unicodeData[c]?.[1].startsWith("M") ?? false;
  const isAttached = (c) =>
    isMark(c) || ATTACHED_RANGES.some(([first, last]) => c >= first && c <= last);
  // IDNA's tables know the marks that are valid in it, and a hidden character is never decoded.
  const undecided = CODE_POINTS.filter((c) => !(isMark(c) && isValid(mapping[c])) && !isHidden(c));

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
    ...column("TWIN_GAPS", ascending(twins)),
    ...column("ZERO_GAPS", ascending(zeros)),
    "",
    ...list(
      "DIGIT_TWINS",
      "Other scripts' letters that are like ASCII digits.",
      digitTwins.filter((c) => !isDigit(c)),
    ),
    ...list(
      "HIDDEN_BOUNDS",
      "Where what must stay percent-encoded starts and stops, by turns.",
      boundsOf(CODE_POINTS, isHidden),
    ),
    ...list(
      "ATTACHED_BOUNDS",
      "The same for what joins the character before it, apart from the marks that IDNA allows.",
      boundsOf(undecided, isAttached),
    ),
    "",
  ].join("\n");
}
