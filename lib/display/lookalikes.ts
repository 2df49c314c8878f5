// Labels that pass for ASCII ones: https://www.unicode.org/reports/tr39/#Whole_Script_Confusables

import { reader } from "../idna/packing.js";
import { Char, isASCIIDigit } from "../infra/char.js";
import { fromCodePoints, isASCIIString } from "../infra/strings.js";
import { readAscending } from "./ascending.js";
import { goesWithLatin, resolvedScriptSet, scriptsOf } from "./scripts.js";
import { DIGIT_TWINS, Scripts, TWIN_GAPS } from "./tables.generated.js";
import { expectsHan, isOneOf, type TopLevel } from "./top-level.js";

/** Latin letters that readers elsewhere take for ASCII ones, and the domains where they are at home. */
const LOCAL_LETTERS: [RegExp, string][] = [
  // ð and þ, of Icelandic and Faroese.
  [/[\u00f0\u00fe]/g, "fo is"],
  // ə, of Azerbaijani.
  [/\u0259/g, "az"],
  // ǎ to ǜ, of Pinyin.
  [/[\u01cd-\u01dc]/g, "cn tw"],
  // Such as ṣ and ḽ, of Yoruba, Venda and Berber, whose marks a link's underline hides.
  [/[\u1e00-\u1e9b]/g, "dz ma ng za"],
];

/** 丁, 七, 二, 十 and 工 pass for J, t, =, t and I beside Latin text, but are also in everyday words. */
const EVERYDAY_HAN_TWINS = [0x4e01, 0x4e03, 0x4e8c, 0x5341, 0x5de5];

/** Other scripts' likenesses of ASCII letters, and their digits that are like ASCII ones. */
let allTwins: number[] | undefined;

function twinsIn(label: readonly number[]): readonly number[] {
  allTwins ||= readAscending(reader(TWIN_GAPS));
  // The Cyrillic "б" is a 6 in a number, and in many an honest word it is itself.
  const isNumber = label.some(isASCIIDigit) || label.every((c) => DIGIT_TWINS.indexOf(c) >= 0);
  return isNumber ? allTwins.concat(DIGIT_TWINS) : allTwins;
}

/** As "þaypal" does, outside Iceland. */
function latinPassesForASCII(label: readonly number[], topLevel: TopLevel): boolean {
  let others = fromCodePoints(label);
  for (const letters of LOCAL_LETTERS)
    if (!isOneOf(topLevel.name, letters[1])) others = others.replace(letters[0], "");
  return isASCIIString(others);
}

/** Chinese, Japanese and Korean borrow only ASCII letters, so their readers take the "é" of a name for "e". */
function isLatinBeyondASCII(c: number): boolean {
  return c > Char.Delete && scriptsOf(c) === Scripts.Latn;
}

/** As in "g〇〇gle" and "七witter". At home an everyday twin may be part of a word, as in "ai工具". */
function hasHanTwinBesideLatin(label: readonly number[], topLevel: TopLevel): boolean {
  const twins = twinsIn(label);
  return label.some((c, i) => {
    const neighbours = [label[i - 1], label[i + 1]].filter((each) => each !== undefined);
    if (!neighbours.some(goesWithLatin)) return false;
    if (EVERYDAY_HAN_TWINS.indexOf(c) < 0) return twins.indexOf(c) >= 0;
    return !expectsHan(topLevel) || neighbours.every(goesWithLatin);
  });
}

/** For a label that is Highly Restrictive: in one script, or in Latin and Han with its companions. */
export function passesForASCII(label: readonly number[], topLevel: TopLevel): boolean {
  const scripts = resolvedScriptSet(label);
  if (scripts === Scripts.None)
    return label.some(isLatinBeyondASCII) || hasHanTwinBesideLatin(label, topLevel);
  if (scripts & Scripts.Latn) return latinPassesForASCII(label, topLevel);
  if (scripts & topLevel.scripts) return false;
  const twins = twinsIn(label);
  return label.every((c) => c <= Char.Delete || twins.indexOf(c) >= 0);
}
