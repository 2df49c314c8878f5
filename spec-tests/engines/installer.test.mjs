// The installer on every engine that runs from a command line, and in browsers.

import assert from "node:assert/strict";
import { CHROMIUM, launchChromium } from "../../scripts/support/chromium.mjs";
import { ENGINES } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { FIREFOX, launchFirefox } from "./firefox.mjs";
import { evaluate, SCRIPT, source } from "./programs.mjs";

const CHECK = source("dist/should-polyfill.min.js");

/** On these, no getter on Object.prototype is given the global object. */
const NO_WAY_TO_THE_GLOBAL = ["MuJS"];

/** `run` takes the parts of a script and an expression, and gives the latter's value. */
function testInstaller(name, expected, run) {
  it("is foretold by the check", async () => {
    const ask = "EvergreenURLCheck.shouldPolyfill()";
    assert.deepEqual(await run([CHECK, `var before = ${ask}`, SCRIPT], `[before, ${ask}]`), [
      expected !== "kept",
      false,
    ]);
  });

  it(`has its classes ${expected}`, async () => {
    const before =
      'var before = typeof URL === "function" && { URL: URL, parse: URL.parse, canParse: URL.canParse };';
    const action =
      'URL !== before.URL ? "replaced" : URL.parse !== before.parse || URL.canParse !== before.canParse ? "patched" : "kept"';
    const use = `var url = URL.parse("?b=1&a=2&b=3", "https://b\\u00fccher.test"); url.searchParams.delete("b", "1"); url.searchParams.sort();`;
    assert.deepEqual(
      await run(
        [before, SCRIPT, use],
        `[${action}, url, url.searchParams.size, URL.name, EvergreenURL.install().action]`,
      ),
      [expected, "https://xn--bcher-kva.test/?a=2&b=3", 2, "URL", "kept"],
    );
  });

  it("finds the global object from inside a module wrapper that hides it", async () => {
    const wrapped = `(function (globalThis, self, window, global) { ${SCRIPT} }).call({}, {}, {}, {}, {});`;
    const caught = `var found; try { ${wrapped} found = typeof EvergreenURL; } catch (error) { found = error.message; }`;
    assert.match(
      await run([caught], "found"),
      NO_WAY_TO_THE_GLOBAL.includes(name) ? /nowhere to install/ : /^object$/,
    );
  });

  if (expected !== "replaced") {
    it("has a canParse that stays right once it is optimized", async () => {
      const count = `
          var wrong = 0;
          for (var i = 0; i < 30000; i++) {
            if (!URL.canParse("https://b\\u00fccher.example/")) wrong++;
            if (!URL.canParse("/a", "https://b\\u00fccher.example/")) wrong++;
            if (!URL.canParse("/a", "https://h.test/") || URL.canParse("/a")) wrong++;
          }`;
      assert.deepEqual(
        await run([SCRIPT, count], "[wrong, URL.canParse.name, URL.canParse.length]"),
        [0, "canParse", 1],
      );
    });
  }
}

for (const [name, engine] of Object.entries(ENGINES)) {
  describeWith(engine.command, `the installer on ${name}`, () =>
    testInstaller(name, engine.action, (parts, expression) => evaluate(engine, parts, expression)),
  );
}

const BROWSERS = { Chromium: [CHROMIUM, launchChromium], Firefox: [FIREFOX, launchFirefox] };

for (const [name, [command, launch]] of Object.entries(BROWSERS)) {
  describeWith(command, `the installer in ${name}`, () => {
    let browser;
    before(async () => (browser = await launch()));
    after(() => browser.close());

    testInstaller(name, "kept", async (parts, expression) => {
      const page = await browser.newPage();
      await page.addScriptTag({ content: parts.join("\n;") });
      return JSON.parse(await page.evaluate(`JSON.stringify(${expression})`));
    });
  });
}
