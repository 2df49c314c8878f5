import { Char, charAt, hexValue, isASCIIDigit } from "../infra/char.js";
import { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import type { ValidationErrorName } from "../infra/validation-error.js";

/**
 * https://url.spec.whatwg.org/#concept-ipv6-parser
 *
 * `input` keeps its opening bracket, so that the pointer is also the offset into the host.
 */
export function parseIPv6(input: string): number[] | Failure {
  const address = [0, 0, 0, 0, 0, 0, 0, 0];
  let pieceIndex = 0;
  let compress = -1;
  let pointer = 1;

  if (charAt(input, pointer) === Char.Colon) {
    if (charAt(input, pointer + 1) !== Char.Colon)
      return invalid("IPv6-invalid-compression", pointer);
    pointer += 2;
    compress = ++pieceIndex;
  }

  while (pointer < input.length) {
    if (pieceIndex === 8) return invalid("IPv6-too-many-pieces", pointer);
    if (charAt(input, pointer) === Char.Colon) {
      if (compress >= 0) return invalid("IPv6-multiple-compression", pointer);
      pointer++;
      compress = ++pieceIndex;
      continue;
    }

    const start = pointer;
    let value = 0;
    while (pointer - start < 4 && hexValue(charAt(input, pointer)) >= 0) {
      value = value * 0x10 + hexValue(charAt(input, pointer++));
    }
    const length = pointer - start;

    const c = charAt(input, pointer);
    if (c === Char.FullStop) {
      if (length === 0) return invalid("IPv4-in-IPv6-invalid-code-point", pointer);
      if (pieceIndex > 6) return invalid("IPv4-in-IPv6-too-many-pieces", start);
      const ipv4 = parseIPv4InIPv6(input, start);
      if (typeof ipv4 !== "number") return ipv4;
      address[pieceIndex++] = ipv4 >>> 16;
      address[pieceIndex++] = ipv4 & 0xffff;
      break;
    }
    if (c === Char.Colon ? ++pointer === input.length : c !== Char.EOF) {
      return invalid("IPv6-invalid-code-point", pointer);
    }
    if (observer && length > 1 && charAt(input, start) === Char.Digit0)
      observer.error("IPv6-piece-leading-zero", start);
    address[pieceIndex++] = value;
  }

  if (compress < 0) return pieceIndex === 8 ? address : invalid("IPv6-too-few-pieces", pointer);
  // Move the pieces that follow "::" to the end.
  return address
    .slice(0, compress)
    .concat(address.slice(pieceIndex), address.slice(compress, pieceIndex));
}

/** The steps of the IPv6 parser for a trailing dotted quad. */
function parseIPv4InIPv6(input: string, pointer: number): number | Failure {
  let address = 0;
  let numbersSeen = 0;
  for (; pointer < input.length; numbersSeen++) {
    if (numbersSeen > 0 && numbersSeen < 4 && charAt(input, pointer) === Char.FullStop) pointer++;
    // After a number the pointer is never at a digit, so this also catches a missing full stop.
    if (!isASCIIDigit(charAt(input, pointer)))
      return invalid("IPv4-in-IPv6-invalid-code-point", pointer);

    const start = pointer;
    let piece = 0;
    for (; isASCIIDigit(charAt(input, pointer)); pointer++) {
      if (pointer > start && piece === 0) return invalid("IPv4-in-IPv6-invalid-code-point", start);
      piece = piece * 10 + charAt(input, pointer) - Char.Digit0;
      if (piece > 255) return invalid("IPv4-in-IPv6-out-of-range-part", start);
    }
    address = address * 0x100 + piece;
  }
  return numbersSeen === 4 ? address : invalid("IPv4-in-IPv6-too-few-parts", pointer);
}

/** https://url.spec.whatwg.org/#concept-ipv6-serializer */
export function serializeIPv6(address: readonly number[]): string {
  // https://url.spec.whatwg.org/#find-the-ipv6-address-compressed-piece-index
  let longestEnd = 0;
  let longestSize = 1;
  for (let i = 0, foundSize = 0; i < 8; i++) {
    foundSize = address[i] === 0 ? foundSize + 1 : 0;
    if (foundSize > longestSize) {
      longestSize = foundSize;
      longestEnd = i + 1;
    }
  }
  const pieces = address.map((piece) => piece.toString(16));
  if (longestEnd === 0) return pieces.join(":");
  return `${pieces.slice(0, longestEnd - longestSize).join(":")}::${pieces.slice(longestEnd).join(":")}`;
}

/** As `fail`, with one reason for all of this parser's errors. */
function invalid(error: ValidationErrorName, offset: number): Failure {
  observer?.error(error, offset, true);
  return new Failure("the host is not a valid IPv6 address");
}
