// The characters of the security profile that pass for a dot, a slash, a hyphen or an apostrophe, and
// where each belongs. "[!-\u2fff]" is a character that is not Chinese, Japanese or Korean.
//
// No pattern has a repetition, for which MuJS takes a stack frame a character.

import { expectsHan, isOneOf, type TopLevel } from "./top-level.js";

/** The middle dot, and the apostrophes ʻ, ʼ and ’, which are easily overlooked at the end of a name. */
const SMALL_SIGN = /[\u00b7\u02bb\u02bc\u2019]/;

/** Where a language has one of those. A use that would also suit a disguise names its own domains. */
const PROPER_USES: [RegExp, string?][] = [
  // The Catalan "l·l", but not "paypal·login.com": https://www.rfc-editor.org/rfc/rfc5892#appendix-A.3
  [/l\u00b7(?=l)/g, "ad cat es"],
  // The Uzbek letters oʻ and gʻ within a word, and at home also at its end.
  [/[og]\u02bb(?=[a-z])/g],
  [/[og]\u02bb/g, "uz"],
  // The Polynesian ʻokina, between two of a, e, i, o and u, with or without a macron.
  [/[aeiou\u0101\u0113\u012b\u014d\u016b]\u02bb(?=[aeiou\u0101\u0113\u012b\u014d\u016b])/g],
  // In Ukrainian and Belarusian, after a consonant and before е, ю, я, ё, є, і or ї.
  [/[\u0431-\u0448][\u02bc\u2019](?=[\u0435\u044e\u044f\u0451\u0454\u0456\u0457])/g],
  // Within a word in Devanagari or Bengali, as Bodo and Assamese have it.
  [/[\u0900-\u09ff][\u02bc\u2019](?=[\u0900-\u09ff])/g],
  // Between Latin letters, as in Catalan, French, Italian, Hausa and Uzbek.
  [/[a-z][\u02bc\u2019](?=[a-z\u00e0-\u017f])/g, "cat fr it ng uz"],
];

const OUT_OF_PLACE = [
  // The Armenian hyphen, the hyphen and the hyphenation point, anywhere.
  /[\u058a\u2010\u2027]/,
  // The Tibetan tsheg, but after a syllable.
  /(^|[^\u0f40-\u0fbc])\u0f0b/,
  // ゠ and ・, but between two words of their own scripts.
  /(^|[!-\u2fff])[\u30a0\u30fb]|[\u30a0\u30fb]($|[!-\u2fff])/,
  // ー, but after the kana that it lengthens.
  /(^|[^\u3041-\u30fa\u30fc-\u30fe])\u30fc/,
  // ゝ and ゞ, but after the hiragana that they repeat, and ヽ and ヾ, but after katakana.
  /(^|[^\u3041-\u309e])[\u309d\u309e]|(^|[^\u30a1-\u30fa\u30fc-\u30fe])[\u30fd\u30fe]/,
  // 乛, beside other text.
  /[!-\u2fff]\u4e5b|\u4e5b[!-\u2fff]/,
  // ノ, 丶, 丿, 乀 and 乁, where a path would start, unless they start a word in kana.
  /(^|[!-\u2fff])[\u30ce\u4e36\u4e3f\u4e40\u4e41](?![\u3041-\u30fe])/,
  // ソ, ゾ and ン, which are less like a slash, with only other text beside them.
  /(^|[!-\u2fff])[\u30bd\u30be\u30f3][!-\u2fff]|[!-\u2fff][\u30bd\u30be\u30f3]$/,
];

/** Whether some stretch of `label`, between matches of `outside`, has nothing that is `telling`. */
function hasStretchWithout(label: string, outside: RegExp, telling: RegExp): boolean {
  // MuJS splits wrongly by a pattern.
  const stretches = label.replace(outside, ".").split(".");
  return stretches.some((stretch) => stretch !== "" && !telling.test(stretch));
}

function hasStraySign(label: string, topLevel: TopLevel): boolean {
  let others = label;
  for (const use of PROPER_USES)
    if (!use[1] || isOneOf(topLevel.name, use[1])) others = others.replace(use[0], "-");
  return SMALL_SIGN.test(others);
}

export function hasFalsePunctuation(label: string, topLevel: TopLevel, isFirst: boolean): boolean {
  return (
    hasStraySign(label, topLevel) ||
    OUT_OF_PLACE.some((pattern) => pattern.test(label)) ||
    // "pcノート" is a word, but in "bank.comノート" all that stands before the ノ passes for a host.
    (!isFirst && /[!-\u2fff]\u30ce/.test(label)) ||
    // At home "统一pay" is a name, but elsewhere the 一 of "bank一登录" is a hyphen.
    (!expectsHan(topLevel) && /[a-z]\u4e00|\u4e00[a-z]/.test(label)) ||
    // The Arabic zeros are dots, unless another digit makes a number of them.
    hasStretchWithout(label, /[^\u0660-\u0669\u06f0-\u06f9]/g, /[^\u0660\u06f0]/) ||
    // Amid other text, ノ, ー, ヽ and 一 are bare strokes unless they are part of a word.
    (/[!-\u2fff]/.test(label) &&
      hasStretchWithout(label, /[!-\u2fff]/g, /[^\u30ce\u30fc\u30fd\u4e00]/))
  );
}
