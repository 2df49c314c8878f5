// Labels that pass for ASCII ones: https://www.unicode.org/reports/tr39/#Whole_Script_Confusables

import { Char, isASCIIDigit } from "../infra/char.js";
import { fromCodePoints } from "../infra/strings.js";
import { goesWithLatin, resolvedScriptSet } from "./scripts.js";
import { DIGIT_TWINS, Scripts, TWINS } from "./tables.generated.js";

/** The domains of the countries that write in each script that has twins of ASCII letters. */
const COUNTRIES: [Scripts, string][] = [
  [
    Scripts.Arab,
    "ae af bh dj dz eg in iq ir jo km kw lb ly ma mr om pk ps qa sa sd so sy td tn ye",
  ],
  [Scripts.Armn, "am"],
  [Scripts.Beng, "bd in"],
  [Scripts.Cyrl, "ba bg by kg kz me mk mn rs ru su tj ua uz"],
  [Scripts.Deva, "in np"],
  [Scripts.Ethi, "er et"],
  [Scripts.Geor, "ge"],
  [Scripts.Grek, "cy gr"],
  [Scripts.Gujr | Scripts.Knda | Scripts.Mlym | Scripts.Orya | Scripts.Telu, "in"],
  [Scripts.Hanb, "cn hk jp kr mo sg tw"],
  [Scripts.Hebr, "il"],
  [Scripts.Khmr, "kh"],
  [Scripts.Laoo, "la"],
  [Scripts.Mymr, "mm"],
  [Scripts.Sinh, "lk"],
  [Scripts.Thai, "th"],
];

/** The scripts, other than Latin, that a reader expects under a top-level domain. */
export function scriptsUnder(topLevel: readonly number[]): Scripts {
  if (!topLevel.every(goesWithLatin)) return resolvedScriptSet(topLevel);
  const name = fromCodePoints(topLevel);
  let expected = Scripts.None;
  for (const country of COUNTRIES)
    if (country[1].split(" ").indexOf(name) >= 0) expected |= country[0];
  return expected;
}

/** For a label that is Highly Restrictive. */
export function passesForASCII(label: readonly number[], expected: Scripts): boolean {
  // The Cyrillic "б" is a 6 in a number, and in many an honest word it is itself.
  const twins = label.some(isASCIIDigit) ? TWINS.concat(DIGIT_TWINS) : TWINS;
  const isTwin = (c: number): boolean => twins.indexOf(c) >= 0;
  const scripts = resolvedScriptSet(label);
  if (scripts !== Scripts.None)
    return !(scripts & expected) && label.every((c) => c <= Char.Delete || isTwin(c));

  // That level lets Han stand beside Latin, and so would let "g〇〇gle" through.
  const isLatinAt = (i: number): boolean => i in label && goesWithLatin(label[i]);
  return label.some((c, i) => isTwin(c) && (isLatinAt(i - 1) || isLatinAt(i + 1)));
}
