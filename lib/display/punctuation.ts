// The characters of the security profile that pass for a dot, a slash or a hyphen, and where each
// belongs. "[!-\u2fff]" is a character of a label that is not Chinese, Japanese or Korean.
//
// No pattern has a repetition, for which MuJS takes a stack frame a character.

const OUT_OF_PLACE = [
  // The Armenian hyphen, the hyphen and the hyphenation point, anywhere.
  /[\u058a\u2010\u2027]/,
  // The middle dot, but for the Catalan "l·l": https://www.rfc-editor.org/rfc/rfc5892#appendix-A.3
  /(^|[^l])\u00b7|\u00b7(?!l)/,
  // The Tibetan tsheg, but after a syllable.
  /(^|[^\u0f40-\u0fbc])\u0f0b/,
  // ゠ and ・, but between two words of their own scripts.
  /(^|[!-\u2fff])[\u30a0\u30fb]|[\u30a0\u30fb]($|[!-\u2fff])/,
  // ー, ヽ and ヾ, but after the kana that they lengthen or repeat.
  /(^|[^\u3041-\u30fa\u30fc-\u30fe])[\u30fc-\u30fe]/,
  // ノ, 丶, 丿, 乀 and 乁, where a path would start, unless they start a word in kana.
  /(^|[!-\u2fff])[\u30ce\u4e36\u4e3f\u4e40\u4e41](?![\u3041-\u30fe])/,
  // ソ, ゾ and ン, which are less like a slash, alone amid other text.
  /[!-\u2fff][\u30bd\u30be\u30f3][!-\u2fff]/,
];

/** Whether some stretch of `label`, between matches of `outside`, has nothing that is `telling`. */
function hasStretchWithout(label: string, outside: RegExp, telling: RegExp): boolean {
  // MuJS splits wrongly by a pattern.
  const stretches = label.replace(outside, ".").split(".");
  return stretches.some((stretch) => stretch !== "" && !telling.test(stretch));
}

export function hasFalsePunctuation(label: string, isFirst: boolean): boolean {
  return (
    OUT_OF_PLACE.some((pattern) => pattern.test(label)) ||
    // "pcノート" is a word, but in "bank.comノート" all that stands before the ノ passes for a host.
    (!isFirst && /[!-\u2fff]\u30ce/.test(label)) ||
    // The Arabic zeros are dots, unless another digit makes a number of them.
    hasStretchWithout(label, /[^\u0660-\u0669\u06f0-\u06f9]/g, /[^\u0660\u06f0]/) ||
    // Amid other text, ノ, ー, ヽ and 一 are bare strokes unless they are part of a word.
    (/[!-\u2fff]/.test(label) &&
      hasStretchWithout(label, /[!-\u2fff]/g, /[^\u30ce\u30fc\u30fd\u4e00]/))
  );
}
