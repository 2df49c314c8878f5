// What the build leaves in dist/, reached by the package's own name.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import { buildSync } from "esbuild";
import { RUNS } from "../../build/lib/idna/tables.generated.js";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { assertEntriesWork, EXPORTS, SCRIPTS } from "../support/package.mjs";

describe("the package", () => {
  it("has the promised exports in every entry, by require and by import", () =>
    assertEntriesWork(ROOT));

  it("has the script `prepare`, which is hidden only while a tarball is packed", () => {
    const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    assert.ok(scripts.prepare, "run `npm run postpack`");
  });

  it("heads each file that holds Unicode's tables with its notice", () => {
    const texts = readdirSync(join(ROOT, "dist"), { recursive: true })
      .filter((file) => /\.m?js$/.test(file))
      .map((file) => readFileSync(join(ROOT, "dist", file), "utf8"));
    const withTables = texts.filter((text) => text.includes(RUNS.match(/\w{20}/)[0]));
    assert.ok(withTables.length >= 3);
    for (const text of withTables) assert.match(text, /^\/\/ .*Unicode, Inc\./);
  });

  it("is ASCII and ES5, but for the code that only Node runs", () => {
    const files = readdirSync(join(ROOT, "dist"), { recursive: true }).filter(
      (file) => /\.js$/.test(file) && file !== "conformance.js",
    );
    for (const script of SCRIPTS) assert.ok(files.includes(script), script);
    for (const file of files) {
      const code = readFileSync(join(ROOT, "dist", file), "latin1");
      assert.doesNotMatch(code, /[^\n -~]/, file);
      parse(code, { ecmaVersion: 5 });
    }
  });

  it("has scripts that define no global but their own", () => {
    const classes = ["EvergreenURL", "URL", "URLSearchParams"];
    const scripts = {
      polyfill: classes,
      "polyfill.lite": classes,
      pattern: ["URLPattern"],
      "should-polyfill": ["EvergreenURLCheck"],
    };
    const globalsAfter = (code) => [...runInNewContext(`${code};Object.getOwnPropertyNames(this)`)];
    const before = globalsAfter("");
    for (const [name, expected] of Object.entries(scripts)) {
      const after = globalsAfter(readFileSync(join(ROOT, `dist/${name}.min.js`), "utf8"));
      assert.deepEqual(after.filter((key) => !before.includes(key)).sort(), expected);
    }
  });

  describe("in a bundle for the browser", () => {
    const bundle = (contents, options) =>
      buildSync({
        stdin: { contents, resolveDir: ROOT },
        bundle: true,
        minify: true,
        format: "esm",
        write: false,
        ...options,
      }).outputFiles[0].text;

    it("an entry that is not used leaves nothing", () => {
      for (const entry of Object.keys(EXPORTS).filter((each) => !/auto|conformance/.test(each)))
        assert.equal(bundle(`import * as unused from "evergreen-url${entry}"`), "");
    });

    it("the query module and URLSearchParams bring neither the parser nor the tables", () => {
      const signs = /port-out-of-range|xn--/;
      assert.match(bundle('export { URL } from "evergreen-url"'), signs);
      assert.doesNotMatch(
        bundle(
          'export * from "evergreen-url/query"; export { URLSearchParams } from "evergreen-url"',
        ),
        signs,
      );
    });

    it("a bundle for Cloudflare Workers leaves out as much as any other", () => {
      const code = 'export { percentDecodeString } from "evergreen-url"';
      assert.equal(bundle(code, { conditions: ["workerd", "worker", "browser"] }), bundle(code));
      assert.doesNotMatch(bundle(code), /port-out-of-range/);
    });

    it("the wrapper for jsdom does not need the optional @exodus/bytes", () => {
      assert.match(bundle('export { URL } from "evergreen-url/webidl2js-wrapper"'), /webkitURL/);
    });

    it("/auto installs in a realm that has nothing", () => {
      assert.equal(
        runInNewContext(
          `${bundle('import "evergreen-url/auto"')}; new URL("https://bücher.test").host`,
        ),
        "xn--bcher-kva.test",
      );
    });
  });
});
