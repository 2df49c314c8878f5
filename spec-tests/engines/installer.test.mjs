// The installer on every engine that runs from a command line.

import assert from "node:assert/strict";
import { describeWith, ENGINES } from "./engines.mjs";
import { evaluate, SCRIPT } from "./programs.mjs";

for (const [name, engine] of Object.entries(ENGINES)) {
  describeWith(engine.command, `the installer on ${name}`, () => {
    it(`has its classes ${engine.action}`, async () => {
      const before = 'var before = typeof URL === "function" && { URL: URL, parse: URL.parse };';
      const action =
        'URL !== before.URL ? "replaced" : URL.parse !== before.parse ? "patched" : "kept"';
      const use = `var url = URL.parse("?b=1&a=2&b=3", "https://b\\u00fccher.test"); url.searchParams.delete("b", "1"); url.searchParams.sort();`;
      assert.deepEqual(
        await evaluate(
          engine,
          [before, SCRIPT, use],
          `[${action}, url, url.searchParams.size, URL.name, EvergreenURL.install().action]`,
        ),
        [engine.action, "https://xn--bcher-kva.test/?a=2&b=3", 2, "URL", "kept"],
      );
    });
  });
}
