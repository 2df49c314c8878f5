// whatwg-url is the oracle.

import * as ours from "evergreen-url";
import oracle from "whatwg-url";
import { same, SCALE } from "../support/seeded.mjs";

describe("seeded differential tests", () => {
  it("treats every code point in a host alike", () => {
    // After a letter, then (for the Bidi Rule and ContextJ) first, among Hebrew, and by a non-joiner.
    const contexts = [
      (c) => `a${c}`,
      (c) => c,
      (c) => `\u05d0${c}`,
      (c) => `\u05d0${c}\u05d0`,
      (c) => `\u0628${c}\u200c\u0628`,
      (c) => `\u0628\u200c${c}`,
    ];
    for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
      const c = String.fromCodePoint(codePoint);
      for (const [i, context] of contexts.entries()) {
        const input = `http://${context(c)}/`;
        const host = ours.URL.parse(input)?.host;
        const record = oracle.parseURL(input.toWellFormed());
        same(host, record ? oracle.serializeHost(record.host) : undefined, input);
        // What is refused after a letter is mostly unassigned. The long run tries it everywhere.
        if (
          SCALE === 1 &&
          i === 0 &&
          (codePoint > 0x1ffff || (!host && codePoint > 0xffff) || codePoint % 7 > 0)
        )
          break;
      }
    }
  });
});
