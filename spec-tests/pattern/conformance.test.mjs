// URLPattern against the standard's own tests and Unicode's data.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { URL } from "evergreen-url";
import { URLPattern as LitePattern } from "evergreen-url/lite/pattern";
import { URLPattern } from "evergreen-url/pattern";
import { ROOT } from "../../scripts/support/test-data.mjs";
import {
  generateIdentifiers,
  IDENTIFIERS_FILE,
  readProperty,
} from "../../scripts/unicode/identifiers.mjs";
import { DATA, describeWithData, readPatternCases } from "../support/data.mjs";
import runPatternWPT from "./wpt-checks.cjs";

const require = createRequire(import.meta.url);
const read = (id) => readFileSync(require.resolve(id), "utf8");

describeWithData("URLPattern's WPT data", () => {
  it("passes, as an ES module and as CommonJS", () => {
    const cases = readPatternCases();
    // A download may be of another revision than the one that the count was taken from.
    if (!DATA.includes(".cache")) assert.equal(cases.length, 369);
    for (const Class of [URLPattern, require("evergreen-url/pattern").URLPattern])
      assert.deepEqual(runPatternWPT(Class, URL, cases), { passed: cases.length, failed: [] });
  });

  it("passes in the lite build, but for non-ASCII hosts and names, which name the full entry", () => {
    const { passed, failed } = runPatternWPT(LitePattern, URL, readPatternCases());
    for (const { message } of failed) assert.match(message, /"evergreen-url\/pattern"$/);
    assert(passed > 330, `only ${passed} passed`);
  });
});

describeWithData("URLPattern's group names", () => {
  it("have the table that the script generates", () => {
    const generated = generateIdentifiers(join(DATA, "unicode"));
    assert(generated === readFileSync(IDENTIFIERS_FILE, "utf8"), "Run `npm run tables`");
  });

  it("follow ID_Start and ID_Continue on both sides of every boundary", () => {
    const nameIn = (hash) => {
      try {
        // A name stays as it is, where other text is percent-encoded.
        return new URLPattern({ hash }).hash.includes(hash);
      } catch {
        return false;
      }
    };
    for (const [property, before] of [
      ["ID_Start", ":"],
      ["ID_Continue", ":a"],
    ]) {
      const members = readProperty(join(DATA, "unicode"), property);
      const edges = [...members]
        .filter((c) => !members.has(c - 1) || !members.has(c + 1))
        .flatMap((c) => [c - 1, c, c + 1])
        .filter((c) => c > 0x7f);
      assert(edges.length > 3000);
      const wrong = [...edges, 0x10ffff].filter(
        (c) => nameIn(before + String.fromCodePoint(c)) !== members.has(c),
      );
      assert.deepEqual(wrong, []);
    }
  });
});

describe("URLPattern's idlharness", () => {
  const bundle = (entry) =>
    buildSync({
      stdin: { contents: `import "${entry}"`, resolveDir: ROOT },
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles[0].text;
  const sources = {
    "/pattern/auto, minified": () => bundle("evergreen-url/pattern/auto"),
    "/lite/pattern/auto, minified": () => bundle("evergreen-url/lite/pattern/auto"),
    "dist/pattern.min.js": () => read("evergreen-url/dist/pattern.min.js"),
  };

  for (const [title, source] of Object.entries(sources)) {
    it(`passes for ${title}`, async () => {
      const context = createContext({ idl: read("@webref/idl/urlpattern.idl") });
      const run = (code) => runInContext(code, context);
      run(`var self = this, postMessage = () => {};
        function DedicatedWorkerGlobalScope() {}
        Object.setPrototypeOf(self, DedicatedWorkerGlobalScope.prototype);`);
      run(source());
      for (const file of ["testharness.js", "webidl2/lib/webidl2.js", "idlharness.js"])
        run(read(`wpt-runner/testharness/${file}`));
      const results = run(`
        var results = [];
        add_result_callback(({ name, status, message }) => results.push({ name, status, message }));
        var array = new IdlArray();
        array.add_idls(idl);
        array.add_objects({ URLPattern: ['new URLPattern("https://h.test/:id")'] });
        array.test();
        results`);
      // The tests of attributes end in a later microtask.
      await setImmediate();
      assert.deepEqual(
        [...results].filter((result) => result.status !== 0),
        [],
      );
      assert.equal(results.length, 32);
    });
  }
});
