import { Char, isNoncharacter, isSurrogate } from "../infra/char.js";
import { codePointAt, widthAt } from "../infra/strings.js";
import { percentEncodedByteAt } from "../percent-encoding/decode.js";

const ASCII_URL_CODE_POINT = /[A-Za-z0-9!$&'()*+,\-./:;=?@_~]/;

/** https://url.spec.whatwg.org/#url-code-points */
function isURLCodePoint(c: number): boolean {
  if (c <= Char.Delete) return ASCII_URL_CODE_POINT.test(String.fromCharCode(c));
  return c >= 0xa0 && !isSurrogate(c) && !isNoncharacter(c);
}

/** The index of each code point in a range that starts no https://url.spec.whatwg.org/#url-units */
export function findInvalidUnits(input: string, start = 0, end = input.length): number[] {
  const found: number[] = [];
  for (let i = start; i < end; i++) {
    const c = codePointAt(input, i);
    if (!isURLCodePoint(c) && percentEncodedByteAt(input, i) < 0) found.push(i);
    if (c > 0xffff) i += widthAt(input, i) - 1;
  }
  return found;
}
