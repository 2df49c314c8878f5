// Legacy encodings for jsdom, whose users import nothing of ours. The releases of jsdom that pass an
// `encoding` depend on @exodus/bytes themselves. The others may lack it, so it is loaded on demand.

import { provideLegacyEncoders, type EncoderLookup } from "../records/encoding.js";
import { lookUpIn, type EncodingLibrary } from "./lookup.js";

function requireLibrary(label: string): EncodingLibrary {
  // Inside `try`, a bundler too takes these for optional.
  try {
    /* eslint-disable @typescript-eslint/no-require-imports -- the parser cannot wait for `import()` */
    const { normalizeEncoding } = require("@exodus/bytes/encoding.js");
    const { percentEncodeAfterEncoding } = require("@exodus/bytes/whatwg.js");
    /* eslint-enable @typescript-eslint/no-require-imports */
    return { normalizeEncoding, percentEncodeAfterEncoding };
  } catch (cause) {
    throw new TypeError(
      `The encoding ${JSON.stringify(label)} needs the package @exodus/bytes, which did not load`,
      { cause },
    );
  }
}

let lookUp: EncoderLookup | undefined;

/** For CommonJS only. */
export function provideLegacyEncodersOnDemand(): void {
  provideLegacyEncoders((label) => (lookUp ??= lookUpIn(requireLibrary(label)))(label));
}
