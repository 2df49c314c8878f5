import { Char, hexValue } from "../infra/char.js";
import { convertInPieces, fromCodePoint } from "../infra/strings.js";
import { IS_HERMES, Length } from "../infra/tuning.js";

/** The value of the https://url.spec.whatwg.org/#percent-encoded-byte at `index`, or else negative. */
export function percentEncodedByteAt(input: string, index: number): number {
  if (index + 2 >= input.length || input.charCodeAt(index) !== Char.Percent) return -1;
  return (hexValue(input.charCodeAt(index + 1)) << 4) | hexValue(input.charCodeAt(index + 2));
}

/**
 * https://url.spec.whatwg.org/#string-percent-decode followed by
 * https://encoding.spec.whatwg.org/#utf-8-decode-without-bom
 *
 * No bytes are made. Text that is not percent-encoded would encode to whole UTF-8 sequences and
 * decode to itself, so it is copied.
 */
export function utf8PercentDecode(input: string): string {
  if (input.length > Length.Long) return convertInPieces(input, boundaryNear, utf8PercentDecode);
  if (IS_HERMES) {
    try {
      // eslint-disable-next-line no-restricted-globals -- the engine tests hold Hermes's to ours
      return decodeURIComponent(input);
    } catch {
      // It is the same but that it refuses what is malformed, and there it is ten times as fast.
    }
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

/** An index that is inside neither a percent-encoded byte nor a UTF-8 sequence of them. */
function boundaryNear(input: string, index: number): number {
  if (input.charCodeAt(index - 1) === Char.Percent) index -= 1;
  else if (input.charCodeAt(index - 2) === Char.Percent) index -= 2;
  // A sequence has at most three continuation bytes, which are those of the form 10xxxxxx.
  for (let count = 0; count < 3 && percentEncodedByteAt(input, index) >> 6 === 0b10; count++)
    index += 3;
  return index;
}
