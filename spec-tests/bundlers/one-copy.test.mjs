// A program that both imports and requires every entry has one copy of each build.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { RUNS } from "../../build/lib/idna/tables.generated.js";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { lend, newProject, writeFiles } from "../../scripts/support/project.mjs";
import { output } from "../../scripts/support/run.mjs";
import { BUNDLERS, bundleWithMetro } from "./bundlers.mjs";
import { ENGINES, installed, node } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";

/** /conformance is for Node alone. The entries that bring in legacy encodings have tests of their own. */
const ENTRIES = Object.entries(JSON.parse(readFileSync(join(ROOT, "package.json"))).exports)
  .filter(([subpath, targets]) => targets.module && !/auto|encodings|wrapper/.test(subpath))
  .map(([subpath]) => `evergreen-url${subpath.slice(1)}`);

/** What is wrong, given each entry as it was imported and as it was required. */
function findFaults(imported, required, globalURL) {
  const faults = [];
  const check = (title, holds) => holds || faults.push(title);
  for (const entry in required) {
    for (const name of Object.keys(required[entry]).filter((name) => name !== "default")) {
      check(`${entry} ${name}`, imported[entry][name] === required[entry][name]);
      check(`${entry} default.${name}`, imported[entry].default[name] === required[entry][name]);
    }
    // This is how Babel and TypeScript compile a default import.
    const module = required[entry];
    check(`${entry} compiled default`, module.__esModule ? module.default : module);
  }
  for (const build of ["evergreen-url", "evergreen-url/lite"]) {
    const url = imported[`${build}/file`].pathToFileURL("/a", { windows: false });
    check(`${build}/file`, Object.getPrototypeOf(url) === required[build].URL.prototype);
  }
  check("the global", globalURL === required["evergreen-url"].URL);
  return faults;
}

const table = (value) => `{ ${ENTRIES.map((entry, i) => `"${entry}": ${value(entry, i)}`)} }`;
const PROGRAM = `
  import "./broken-url.cjs";
  import "evergreen-url/auto";
  ${ENTRIES.map((entry, i) => `import * as entry${i} from "${entry}";`).join("\n")}
  import required from "./required.cjs";
  globalThis.faults = (${findFaults})(${table((_, i) => `entry${i}`)}, required, URL);`;
const TEST = 'test("one copy", () => expect(faults).toEqual([]));';

const FILES = {
  "broken-url.cjs": "globalThis.URL = function () {};",
  "required.cjs": `module.exports = ${table((entry) => `require("${entry}")`)};`,
  "index.js": PROGRAM,
  "main.mjs": `${PROGRAM} console.log(JSON.stringify(faults));`,
  "copies.test.mjs": PROGRAM + TEST,
};

function assertOneCopy(bundle) {
  assert.deepEqual([...runInNewContext(`${bundle}\n;faults`)], []);
  assert.equal(bundle.split(RUNS.match(/\w{20}/)[0]).length - 1, 1);
}

describeWith(installed("webpack"), "one copy", () => {
  let cwd;
  before(async () => {
    cwd = await newProject();
    writeFiles(cwd, FILES);
    lend(cwd, "@exodus/bytes");
  });

  for (const name of ["Node 12", "Node 18", "this Node", "Node 26", "Bun", "Deno"]) {
    it(`on ${name}`, async () => {
      const { command } = ENGINES[name];
      const args = name === "Deno" ? ["run", "--allow-read"] : [];
      const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
      assert.equal(await output(command, [...args, "main.mjs"], { cwd, env }), "[]");
    });
  }

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    it(`under ${name}`, async () => assertOneCopy(await bundle(cwd)));

    it(`under ${name}, which still leaves out what is not used`, async () => {
      const project = await newProject();
      writeFiles(project, {
        "index.js": `
          import { URLSearchParams } from "evergreen-url";
          import { parse } from "evergreen-url/query";
          globalThis.result = parse(String(new URLSearchParams({ a: "1" }))).a;`,
      });
      const code = await bundle(project);
      assert.equal(runInNewContext(`${code}\n;result`), "1");
      assert.doesNotMatch(code, /port-out-of-range|xn--|The link must be/);
    });
  }

  // The second list is that of Cloudflare's Wrangler.
  for (const conditions of [["worker"], ["workerd", "worker", "browser"]]) {
    it(`under esbuild with the conditions ${conditions}`, () => {
      const options = { bundle: true, conditions, write: false };
      assertOneCopy(
        buildSync({ entryPoints: [join(cwd, "index.js")], ...options }).outputFiles[0].text,
      );
    });
  }

  for (const readsExports of [true, false]) {
    it(`under Metro, ${readsExports ? "with" : "without"} exports maps`, async () => {
      const project = await newProject();
      const presets = [installed("@react-native/babel-preset")];
      writeFiles(project, { ...FILES, "babel.config.json": JSON.stringify({ presets }) });
      assertOneCopy(await bundleWithMetro(project, readsExports));
    });
  }

  for (const environment of ["node", "jsdom"]) {
    it(`under Jest with ES modules, in its ${environment} environment`, () => {
      const testEnvironment = installed(`jest-environment-${environment}/build/index.js`);
      const config = JSON.stringify({
        transform: {},
        testMatch: ["**/*.test.mjs"],
        testEnvironment,
      });
      const jest = [
        installed("jest/bin/jest.js"),
        "--no-watchman",
        "--no-cache",
        "--config",
        config,
      ];
      return output(process.execPath, ["--experimental-vm-modules", ...jest], { cwd });
    });
  }

  describe("of the legacy encodings", () => {
    const USE =
      'console.log(require("evergreen-url").parseURL("https://h.test/?é", { encoding: "windows-1252" }).query);';
    const ways = {
      "an imported /encodings": 'import "evergreen-url/encodings";',
      "the wrapper for jsdom":
        'import { URL } from "evergreen-url/webidl2js-wrapper"; URL.install({ Array, Object, TypeError }, []);',
    };

    for (const [title, code] of Object.entries(ways)) {
      it(`so that ${title} serves the required main entry, on Node and in a bundle`, async () => {
        writeFiles(cwd, {
          "enable.mjs": code,
          "use.cjs": USE,
          "both.mjs": 'import "./enable.mjs"; import "./use.cjs";',
        });
        buildSync({
          entryPoints: [join(cwd, "both.mjs")],
          bundle: true,
          outfile: join(cwd, "both.cjs"),
        });
        for (const file of ["both.mjs", "both.cjs"])
          assert.equal(await output(node(26), [file], { cwd }), "%E9");
      });
    }
  });
});
