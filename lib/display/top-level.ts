// What a reader expects under a top-level domain. A letter that is a disguise under .com is ordinary
// under the domain of a country that writes with it, which the other files call being "at home".

import { fromCodePoints } from "../infra/strings.js";
import { goesWithLatin, resolvedScriptSet } from "./scripts.js";
import { Scripts } from "./tables.generated.js";

export interface TopLevel {
  name: string;
  /** The scripts, other than Latin, that are at home under it. */
  scripts: Scripts;
}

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
  [Scripts.Gujr | Scripts.Guru | Scripts.Knda | Scripts.Mlym | Scripts.Orya | Scripts.Telu, "in"],
  [Scripts.Hanb, "cn hk jp kr mo sg tw"],
  [Scripts.Hebr, "il"],
  [Scripts.Khmr, "kh"],
  [Scripts.Laoo, "la"],
  [Scripts.Mymr, "mm"],
  [Scripts.Sinh, "lk"],
  [Scripts.Taml, "in lk sg"],
  [Scripts.Thai, "th"],
];

/** `names` are top-level domains, with spaces between them. */
export function isOneOf(name: string, names: string): boolean {
  return names.split(" ").indexOf(name) >= 0;
}

export function topLevelOf(label: readonly number[]): TopLevel {
  const name = fromCodePoints(label);
  if (!label.every(goesWithLatin)) return { name, scripts: resolvedScriptSet(label) };
  let scripts = Scripts.None;
  for (const country of COUNTRIES) if (isOneOf(name, country[1])) scripts |= country[0];
  return { name, scripts };
}

/** Whether Chinese, Japanese or Korean writing is at home. */
export function expectsHan({ scripts }: TopLevel): boolean {
  return (scripts & (Scripts.Hanb | Scripts.Jpan | Scripts.Kore)) !== 0;
}
