// `encodeURIComponent` has the standard's component set, and here it saves half of the entry's size.
// https://url.spec.whatwg.org/#component-percent-encode-set

/* eslint-disable no-restricted-globals -- MuJS alone differs, and is mended below */

import { refuse } from "./errors.js";

const IS_MUJS = /*#__PURE__*/ encodeURIComponent("\0") !== "%00";

/** MuJS gives NUL two bytes and each half of a surrogate pair three, and takes a lone half too. */
function mendForMuJS(encoded: string): string {
  return encoded
    .replace(/%C0%80/g, "%00")
    .replace(/%ED%A\w%\w\w%ED%B\w%\w\w|%ED%[AB]/g, (bytes) => {
      // A lone half is cut short, so this throws.
      const pair = decodeURIComponent(bytes);
      const c = (pair.charCodeAt(0) - 0xd7c0) * 0x400 + (pair.charCodeAt(1) & 0x3ff);
      const continuation = (bits: number): string => `%${(0x80 | (bits & 0x3f)).toString(16)}`;
      return `%F${c >> 18}${continuation(c >> 12)}${continuation(c >> 6)}${continuation(c)}`.toUpperCase();
    });
}

export function encodeComponent(text: string, number: number): string {
  if (!/[^\w.-]/.test(text)) return text;
  try {
    const encoded = encodeURIComponent(text);
    if (IS_MUJS) return mendForMuJS(encoded);
    // KJS encodes a lone surrogate, where other engines throw.
    if (!/%ED%[AB]/.test(encoded)) return encoded;
  } catch {
    // It is refused below.
  }
  return refuse(number, "has a lone surrogate");
}
