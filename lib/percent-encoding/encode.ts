import { Char, isSurrogate } from "../infra/char.js";
import { codePointAt, codePointBoundary, convertInPieces } from "../infra/strings.js";
import { IS_INTERPRETED, Length } from "../infra/tuning.js";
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
  else if (IS_INTERPRETED && !set.pattern.test(input)) return input;
  if (first < 0) return input;
  if (length > Length.Long) return encodeInPieces(input, set, spaceAsPlus);

  const has = set.has;
  let output = "";
  let copied = 0;
  for (let i = first; i < length; i++) {
    let c = input.charCodeAt(i);
    if (c <= Char.Delete && has[c] === false) continue;
    if (copied < i) output += input.slice(copied, i);
    if (c <= Char.Delete) {
      output += spaceAsPlus && c === Char.Space ? "+" : ENCODED[c];
    } else {
      if (isSurrogate(c) && (c = codePointAt(input, i)) > 0xffff) i++;
      output += percentEncodeNonASCII(isSurrogate(c) ? Char.Replacement : c);
    }
    copied = i + 1;
  }
  return copied === 0 ? input : output + input.slice(copied);
}

/** Apart from its caller, where a closure would slow every call. */
function encodeInPieces(
  input: string,
  set: Omit<PercentEncodeSet, "members">,
  spaceAsPlus?: boolean,
): string {
  return convertInPieces(input, codePointBoundary, (piece) =>
    utf8PercentEncode(piece, set, spaceAsPlus),
  );
}

/** https://url.spec.whatwg.org/#utf-8-percent-encode, with https://encoding.spec.whatwg.org/#utf-8-encoder */
function percentEncodeNonASCII(scalar: number): string {
  if (scalar < 0x800) return ENCODED[0xc0 | (scalar >> 6)] + continuation(scalar);
  const lastTwo = continuation(scalar >> 6) + continuation(scalar);
  if (scalar < 0x10000) return ENCODED[0xe0 | (scalar >> 12)] + lastTwo;
  return ENCODED[0xf0 | (scalar >> 18)] + continuation(scalar >> 12) + lastTwo;
}

function continuation(bits: number): string {
  return ENCODED[0x80 | (bits & 0x3f)];
}
