// WPT's idlharness, on the standard's own IDL.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { ROOT } from "../../scripts/support/test-data.mjs";

const { resolve } = createRequire(import.meta.url);
const read = (id) => readFileSync(resolve(id), "utf8");

function minifiedBundle() {
  const contents =
    'import { URL, URLSearchParams } from "evergreen-url"; self.EvergreenURL = { URL, URLSearchParams };';
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
  });
  return `${outputFiles[0].text}
    for (const name in EvergreenURL) Object.defineProperty(self, name, { value: EvergreenURL[name], writable: true, configurable: true });`;
}

function runHarness(source) {
  const context = createContext({ idl: read("@webref/idl/url.idl") });
  const run = (code) => runInContext(code, context);
  // A worker's global, which has no legacy webkitURL alias.
  run(
    "var self = this; function DedicatedWorkerGlobalScope() {}; Object.setPrototypeOf(self, DedicatedWorkerGlobalScope.prototype);",
  );
  run("self.postMessage = function () {}");
  run(source);
  for (const file of ["testharness.js", "webidl2/lib/webidl2.js", "idlharness.js"])
    run(read(`wpt-runner/testharness/${file}`));
  return run(`
    var results = [];
    add_result_callback((test) => results.push({ name: test.name, passed: test.status === 0, message: test.message }));
    var array = new IdlArray();
    array.add_idls(idl);
    array.add_objects({ URL: ['new URL("http://foo")'], URLSearchParams: ['new URLSearchParams("hi=there&thank=you")'] });
    array.test();
    results`);
}

describe("idlharness", () => {
  const sources = {
    "the main entry, minified": minifiedBundle,
    "dist/polyfill.min.js": () => read("evergreen-url/dist/polyfill.min.js"),
    "dist/polyfill.lite.min.js": () => read("evergreen-url/dist/polyfill.lite.min.js"),
  };
  for (const [title, source] of Object.entries(sources)) {
    it(`passes for ${title}`, async () => {
      const found = runHarness(source());
      // The tests of attributes finish later.
      await setImmediate();
      const results = [...found];
      assert.deepEqual(
        results.filter((result) => !result.passed),
        [],
      );
      assert.equal(results.length, 75);
    });
  }
});
