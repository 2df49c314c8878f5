// Percent-decoding to bytes. The parser itself never needs bytes: see `utf8PercentDecode`.

import { Char, hexValue } from "../infra/char.js";
import { C0_CONTROL_SET } from "./encode-sets.js";
import { utf8PercentEncode } from "./encode.js";

/**
 * Percent-decodes a byte sequence: https://url.spec.whatwg.org/#percent-decode
 *
 *     percentDecodeBytes(Uint8Array.of(0x25, 0x34, 0x31)); // Uint8Array [0x41]
 *
 * On an engine without typed arrays the result is a plain array.
 */
export function percentDecodeBytes(input: ArrayLike<number>): Uint8Array {
  const output: number[] = [];
  for (let i = 0; i < input.length; i++) {
    const decoded =
      input[i] === Char.Percent && i + 2 < input.length
        ? (hexValue(input[i + 1]) << 4) | hexValue(input[i + 2])
        : -1;
    output.push(decoded < 0 ? input[i] : decoded);
    if (decoded >= 0) i += 2;
  }
  return typeof Uint8Array === "undefined" ? (output as never) : new Uint8Array(output);
}

/**
 * Percent-decodes the UTF-8 encoding of a string: https://url.spec.whatwg.org/#string-percent-decode
 *
 *     percentDecodeString("é%41"); // Uint8Array [0xc3, 0xa9, 0x41]
 */
export function percentDecodeString(input: string): Uint8Array {
  // Percent-encoding first is a way to encode as UTF-8: decoding undoes it.
  const ascii = utf8PercentEncode(String(input), C0_CONTROL_SET);
  const bytes: number[] = [];
  for (let i = 0; i < ascii.length; i++) bytes.push(ascii.charCodeAt(i));
  return percentDecodeBytes(bytes);
}
