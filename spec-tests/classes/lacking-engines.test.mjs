// The classes in a context that lacks, or has wrong, each built-in that they use only where they can.

import assert from "node:assert/strict";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { ROOT } from "../../scripts/support/test-data.mjs";
import runParamsChecks from "../support/params-checks.cjs";

const [{ text: LIBRARY }] = buildSync({
  entryPoints: [join(ROOT, "dist/index.js")],
  bundle: true,
  globalName: "library",
  write: false,
}).outputFiles;

/** The main entry, loaded after `setUp` has run. The checks get their arrays from the same context. */
function load(setUp) {
  const context = createContext();
  runInContext(`${setUp}; ${LIBRARY}; var runParamsChecks = ${runParamsChecks}`, context);
  return context;
}

const NO_JIT = "WebAssembly = undefined";

const ENGINES = {
  Symbol: "Symbol = undefined",
  "iterable arrays": "delete Array.prototype[Symbol.iterator]",
  WeakMap: "WeakMap = undefined",
  isWellFormed: "delete String.prototype.isWellFormed",
  "a JIT": NO_JIT,
  "an encodeURIComponent that takes an emoji": `${NO_JIT}; encodeURIComponent = () => { throw new URIError() }`,
  "a right encodeURIComponent": `${NO_JIT}; encodeURIComponent = escape`,
};

describe("an engine", () => {
  for (const [feature, setUp] of Object.entries(ENGINES)) {
    it(`without ${feature} passes the URLSearchParams checks`, () => {
      const { library, runParamsChecks } = load(setUp);
      const { count, failed } = runParamsChecks(library.URL, library.URLSearchParams);
      assert.deepEqual([count > 30, ...Array.from(failed)], [true]);
    });
  }

  it("without iterable arrays can still iterate over an iterator", () => {
    const { library } = load(ENGINES["iterable arrays"]);
    assert.deepEqual([...new library.URLSearchParams("a&b").keys()], ["a", "b"]);
  });

  it("without typed arrays gets bytes as a plain array", () => {
    const bytes = load("Uint8Array = undefined").library.percentDecodeString("é%41");
    assert.deepEqual([Array.isArray(bytes), ...bytes], [true, 0xc3, 0xa9, 0x41]);
  });
});
