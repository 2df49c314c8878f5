// This is built as CommonJS alone: a bundler takes no `require` from an ES module.

import type { EncodingLibrary } from "./lookup.js";

export function requireLibrary(label: string): EncodingLibrary {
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
