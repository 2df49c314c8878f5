// The installer on every engine that runs from a command line.

import assert from "node:assert/strict";
import { describeWith, ENGINES } from "./engines.mjs";
import { evaluate, SCRIPT } from "./programs.mjs";

/** On these, no getter on Object.prototype is given the global object. */
const NO_WAY_TO_THE_GLOBAL = ["MuJS"];

for (const [name, engine] of Object.entries(ENGINES)) {
  describeWith(engine.command, `the installer on ${name}`, () => {
    it(`has its classes ${engine.action}`, async () => {
      const before =
        'var before = typeof URL === "function" && { URL: URL, parse: URL.parse, canParse: URL.canParse };';
      const action =
        'URL !== before.URL ? "replaced" : URL.parse !== before.parse || URL.canParse !== before.canParse ? "patched" : "kept"';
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

    it("finds the global object from inside a module wrapper that hides it", async () => {
      const wrapped = `(function (globalThis, self, window, global) { ${SCRIPT} }).call({}, {}, {}, {}, {});`;
      const caught = `var found; try { ${wrapped} found = typeof EvergreenURL; } catch (error) { found = error.message; }`;
      assert.match(
        await evaluate(engine, [caught], "found"),
        NO_WAY_TO_THE_GLOBAL.includes(name) ? /nowhere to install/ : /^object$/,
      );
    });

    if (engine.action !== "replaced") {
      it("has a canParse that stays right once it is optimized", async () => {
        const count = `
          var wrong = 0;
          for (var i = 0; i < 30000; i++) {
            if (!URL.canParse("https://b\\u00fccher.example/")) wrong++;
            if (!URL.canParse("/a", "https://b\\u00fccher.example/")) wrong++;
            if (!URL.canParse("/a", "https://h.test/") || URL.canParse("/a")) wrong++;
          }`;
        assert.deepEqual(
          await evaluate(
            engine,
            [SCRIPT, count],
            "[wrong, URL.canParse.name, URL.canParse.length]",
          ),
          [0, "canParse", 1],
        );
      });
    }
  });
}
