// What the package promises, however it was installed.

import assert from "node:assert/strict";
import { join } from "node:path";
import { inNewProcess, output } from "../../scripts/support/run.mjs";

/** What is listed here is promised to keep working. */
export const EXPORTS = {
  "": `URL URLSearchParams basicURLParse cannotHaveAUsernamePasswordPort hasAnOpaquePath isValidURLString
    parseURL parseURLWithValidationErrors percentDecode percentDecodeBytes percentDecodeString serializeHost
    serializeInteger serializePath serializeURL serializeURLOrigin setThePassword setTheUsername`,
  "/polyfill": "install",
  "/auto": "",
  "/should-polyfill": "shouldPolyfill shouldPolyfillPattern",
  "/lite": "URL URLSearchParams",
  "/lite/polyfill": "install",
  "/lite/auto": "",
  "/idna": "domainToASCII domainToUnicode toASCII toUnicode",
  "/validation": "check",
  "/query":
    "escape parse parseLink parsePairs presets splitLink stringify unescape update withOptions withQuery",
  "/conformance": "conformance diff toWPT",
  "/pattern": "URLPattern",
  "/pattern/auto": "",
  "/lite/pattern": "URLPattern",
  "/lite/pattern/auto": "",
  "/relative": "formatReference parseReference relative resolve",
  "/file": "fileURLToPath pathToFileURL",
  "/lite/relative": "formatReference parseReference relative resolve",
  "/lite/file": "fileURLToPath pathToFileURL",
  "/template": "url",
  "/display": "checkHost displayHost displayURL",
  "/webidl2js-wrapper": "URL URLSearchParams",
  "/webidl2js-wrapper.js": "URL URLSearchParams",
  "/globals": "",
  "/pattern/globals": "",
};

export const SCRIPTS = [
  "polyfill.min.js",
  "polyfill.lite.min.js",
  "pattern.min.js",
  "should-polyfill.min.js",
];

/** Loads every entry from `cwd`, by `require` and by `import`. `options` are those of `inNewProcess`. */
export async function assertEntriesWork(cwd, options) {
  const found = await inNewProcess(
    async (entries) => {
      const result = [];
      for (const load of [require, (name) => import(name)]) {
        const modules = await Promise.all(entries.map((entry) => load(`evergreen-url${entry}`)));
        const names = modules.map((module) =>
          Object.keys(module)
            // Node adds these to a CommonJS module that is imported.
            .filter((name) => name !== "default" && name !== "module.exports")
            .sort(),
        );
        result.push([new modules[0].URL("../x", "https://bücher.test/a/b").href, names]);
      }
      return result;
    },
    Object.keys(EXPORTS),
    { cwd, ...options },
  );
  const expected = [
    "https://xn--bcher-kva.test/x",
    Object.values(EXPORTS).map((names) => names.match(/\w+/g) ?? []),
  ];
  assert.deepEqual(found, [expected, expected]);
}

export async function assertWorks(cwd) {
  await assertEntriesWork(cwd);
  assert.match(
    await output(join(cwd, "node_modules/.bin/evergreen-url"), ["parse", "A:b"], { cwd }),
    /^href +a:b\n/,
  );
}
