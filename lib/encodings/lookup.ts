import { isSpecialScheme } from "../parser/record.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import type { EncoderLookup } from "../records/encoding.js";

/** What we use of @exodus/bytes. */
export interface EncodingLibrary {
  normalizeEncoding(label: string): string | null;
  percentEncodeAfterEncoding(encoding: string, input: string, percentEncodeSet: string): string;
}

/** https://encoding.spec.whatwg.org/#get-an-output-encoding gives UTF-8 for these. */
const WRITTEN_AS_UTF8 = ["utf-8", "utf-16le", "utf-16be", "replacement"];

export function lookUpIn(library: EncodingLibrary): EncoderLookup {
  return (label) => {
    const encoding = library.normalizeEncoding(label);
    if (encoding === null)
      throw new RangeError(`${JSON.stringify(label)} is not the label of any encoding`);
    if (WRITTEN_AS_UTF8.includes(encoding)) return undefined;
    return (input, set, { scheme }) => {
      // The first step of https://url.spec.whatwg.org/#query-state
      if (!isSpecialScheme(scheme) || scheme === "ws" || scheme === "wss")
        return utf8PercentEncode(input, set);
      // https://url.spec.whatwg.org/#string-percent-encode-after-encoding
      // The library wants the set's members in ascending order.
      const members = set.members.split("").sort().join("");
      return library.percentEncodeAfterEncoding(encoding, input, members);
    };
  };
}
