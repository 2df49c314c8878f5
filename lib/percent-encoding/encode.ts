import { Char, isSurrogate } from "../infra/char.js";
import { codePointAt, convertInPieces, widthAt } from "../infra/strings.js";
import { IS_HERMES, Length } from "../infra/tuning.js";
import type { PercentEncodeSet } from "./encode-sets.js";

function encodeEveryByte(): string[] {
  const encoded: string[] = [];
  for (let byte = 0; byte < 0x100; byte++)
    encoded.push(`%${(0x100 + byte).toString(16).slice(1).toUpperCase()}`);
  return encoded;
}

/** https://url.spec.whatwg.org/#percent-encode, for each byte. */
const ENCODED = /*#__PURE__*/ encodeEveryByte();

/**
 * https://url.spec.whatwg.org/#string-utf-8-percent-encode
 *
 * A lone surrogate is encoded as U+FFFD, so callers need not convert to a scalar value string.
 */
export function utf8PercentEncode(
  input: string,
  set: Omit<PercentEncodeSet, "members">,
  spaceAsPlus?: boolean,
): string {
  const length = input.length;
  let first = 0;
  // A loop beats a regular expression on short input, but only where there is a JIT.
  if (length > Length.Short) first = input.search(set.pattern);
  else if (IS_HERMES && !set.pattern.test(input)) return input;
  if (first < 0) return input;

  if (length > Length.Long) return encodeInPieces(input, set, spaceAsPlus);

  const has = set.has;
  let output = "";
  let copied = 0;
  for (let i = first; i < length; i++) {
    // `codeUnitAt` written out, since this loop is most of the time that writing a form takes.
    let c = "".charCodeAt.call(input, i);
    if (c <= Char.Delete && has[c] === false) continue;
    output += input.slice(copied, i);
    if (c <= Char.Delete) {
      output += spaceAsPlus && c === Char.Space ? "+" : ENCODED[c];
    } else {
      c = codePointAt(input, i);
      if (c > 0xffff) i += widthAt(input, i) - 1;
      output += percentEncodeNonASCII(isSurrogate(c) ? Char.Replacement : c);
    }
    copied = i + 1;
  }
  return copied === 0 ? input : output + input.slice(copied);
}

function encodeInPieces(
  input: string,
  set: Omit<PercentEncodeSet, "members">,
  spaceAsPlus?: boolean,
): string {
  return convertInPieces(
    input,
    (text, index) => index - 1 + widthAt(text, index - 1),
    (piece) => utf8PercentEncode(piece, set, spaceAsPlus),
  );
}

/** https://encoding.spec.whatwg.org/#utf-8-encoder */
function percentEncodeNonASCII(scalar: number): string {
  let count = scalar < 0x800 ? 1 : scalar < 0x10000 ? 2 : 3;
  const offset = count === 1 ? 0xc0 : count === 2 ? 0xe0 : 0xf0;
  let output = ENCODED[offset + (scalar >> (6 * count))];
  while (count-- > 0) output += ENCODED[0x80 | ((scalar >> (6 * count)) & 0x3f)];
  return output;
}
