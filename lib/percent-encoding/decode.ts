import { Char, codeUnitAt, hexValue } from "../infra/char.js";
import { fromCodePoint } from "../infra/strings.js";
import { Length } from "../infra/tuning.js";

/** The value of the percent-encoded byte at `index`, or a negative number if none is there. */
export function percentEncodedByteAt(input: string, index: number): number {
  if (index + 2 >= input.length || codeUnitAt(input, index) !== Char.Percent) return -1;
  return (hexValue(codeUnitAt(input, index + 1)) << 4) | hexValue(codeUnitAt(input, index + 2));
}

/**
 * https://url.spec.whatwg.org/#string-percent-decode followed by
 * https://encoding.spec.whatwg.org/#utf-8-decode-without-bom
 *
 * No bytes are made. Text that is not percent-encoded would encode to whole UTF-8 sequences and
 * decode to itself, so it is copied.
 */
export function utf8PercentDecode(input: string): string {
  if (input.length > Length.Long) {
    // Bounded runs of percent-encoded bytes that do not stop inside a UTF-8 sequence.
    return input.replace(/(%[\da-f]{2}){1,64}(%[89ab][\da-f]){0,3}/gi, utf8PercentDecode);
  }

  let output = "";
  let copied = 0;
  for (let i = input.indexOf("%"); i >= 0; i = input.indexOf("%", i)) {
    let codePoint = percentEncodedByteAt(input, i);
    if (codePoint < 0) {
      i++;
      continue;
    }
    output += input.slice(copied, i);
    i += 3;

    // https://encoding.spec.whatwg.org/#utf-8-decoder
    if (codePoint >= 0xc2 && codePoint <= 0xf4) {
      let needed = codePoint < 0xe0 ? 1 : codePoint < 0xf0 ? 2 : 3;
      let lower = codePoint === 0xe0 ? 0xa0 : codePoint === 0xf0 ? 0x90 : 0x80;
      let upper = codePoint === 0xed ? 0x9f : codePoint === 0xf4 ? 0x8f : 0xbf;
      for (codePoint &= 0x3f >> needed; needed > 0; needed--, i += 3) {
        const byte = percentEncodedByteAt(input, i);
        if (byte < lower || byte > upper) break;
        codePoint = (codePoint << 6) | (byte & 0x3f);
        lower = 0x80;
        upper = 0xbf;
      }
      if (needed > 0) codePoint = Char.Replacement;
    } else if (codePoint > Char.Delete) {
      codePoint = Char.Replacement;
    }
    output += fromCodePoint(codePoint);
    copied = i;
  }
  return output + input.slice(copied);
}
