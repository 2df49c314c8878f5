// The entry `evergreen-url/encodings`. Importing it makes the `encoding` option take legacy labels.

import { normalizeEncoding } from "@exodus/bytes/encoding.js";
import { percentEncodeAfterEncoding } from "@exodus/bytes/whatwg.js";
import { isSpecialScheme } from "../parser/record.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import { provideLegacyEncoders } from "../records/encoding.js";

/** https://encoding.spec.whatwg.org/#get-an-output-encoding gives UTF-8 for these. */
const WRITTEN_AS_UTF8 = ["utf-8", "utf-16le", "utf-16be", "replacement"];

provideLegacyEncoders((label) => {
  const encoding = normalizeEncoding(label);
  if (encoding === null)
    throw new RangeError(`${JSON.stringify(label)} is not the label of any encoding`);
  if (WRITTEN_AS_UTF8.includes(encoding)) return undefined;
  return (input, set, { scheme }) => {
    // The first step of the query state.
    if (!isSpecialScheme(scheme) || scheme === "ws" || scheme === "wss")
      return utf8PercentEncode(input, set);
    // The library wants the set's members in ascending order.
    return percentEncodeAfterEncoding(encoding, input, set.members.split("").sort().join(""));
  };
});
