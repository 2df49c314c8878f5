// Resolves the `encoding` option. Legacy encodings are large, so `evergreen-url/encodings` plugs
// them in.

import { isASCIIString } from "../infra/strings.js";
import type { QueryEncoder } from "../parser/machine.js";

/** Returns undefined for a label whose output encoding is UTF-8, and throws for an unknown one. */
export type EncoderLookup = (label: string) => QueryEncoder | undefined;

/** The labels of UTF-8: https://encoding.spec.whatwg.org/#names-and-labels */
const UTF8_LABEL =
  /^[\t\n\f\r ]*(?:utf-?8|unicode-1-1-utf-8|unicode(?:11|20)utf8|x-unicode20utf8)[\t\n\f\r ]*$/;

function isUTF8(label: string): boolean {
  // Not the flag "i", with which goja takes "İ" for "i".
  return isASCIIString(label) && UTF8_LABEL.test(label.toLowerCase());
}

let lookUpLegacyEncoder: EncoderLookup | undefined;

export function provideLegacyEncoders(lookup: EncoderLookup): void {
  lookUpLegacyEncoder = lookup;
}

export function encoderFor(label: string | null | undefined): QueryEncoder | undefined {
  if (label === undefined || label === null || isUTF8(String(label))) return undefined;
  if (lookUpLegacyEncoder) return lookUpLegacyEncoder(label);
  throw new TypeError(
    `The encoding ${JSON.stringify(label)} is not UTF-8. For legacy encodings, install @exodus/bytes and import "evergreen-url/encodings" first`,
  );
}
