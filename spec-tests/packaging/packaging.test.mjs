// The package as users get it.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import { buildSync } from "esbuild";
import { RUNS } from "../../build/lib/idna/tables.generated.js";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { lend, newProject, tarball, writeFiles } from "../../scripts/support/project.mjs";
import { inNewProcess, output, run, temporaryFolder } from "../../scripts/support/run.mjs";
import { echo, serve } from "../support/server.mjs";
import { compileAgainstNodeTypes, compileTypeTests } from "../support/types.mjs";

/** What is listed here is promised to keep working. */
const EXPORTS = {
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

const SCRIPTS = [
  "polyfill.min.js",
  "polyfill.lite.min.js",
  "pattern.min.js",
  "should-polyfill.min.js",
];

function tool(name, args, cwd) {
  return output(join(ROOT, "node_modules/.bin", name), args, { cwd });
}

async function assertWorks(cwd) {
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
    { cwd },
  );
  const expected = [
    "https://xn--bcher-kva.test/x",
    Object.values(EXPORTS).map((names) => names.match(/\w+/g) ?? []),
  ];
  assert.deepEqual(found, [expected, expected]);
  assert.match(
    await output(join(cwd, "node_modules/.bin/evergreen-url"), ["parse", "A:b"], { cwd }),
    /^href +a:b\n/,
  );
}

describe("the package", function () {
  this.timeout(600_000);
  let project;
  before(async () => (project = await newProject()));

  it("works from its tarball, by require and by import, with no dependency", async () => {
    assert.deepEqual(
      readdirSync(join(project, "node_modules")).filter((name) => name[0] !== "."),
      ["evergreen-url"],
    );
    await assertWorks(project);
  });

  it("installs with no warning", async () => {
    const args = ["install", "--offline", "--no-audit", await tarball()];
    const cwd = temporaryFolder();
    writeFiles(cwd, { "package.json": "{}" });
    const { status, stderr } = await run("npm", args, {
      cwd,
      env: { npm_config_loglevel: "warn" },
    });
    assert.deepEqual([status, stderr], [0, ""]);
  });

  it("works from a git URL", async () => {
    const cwd = temporaryFolder();
    cpSync(ROOT, cwd, {
      recursive: true,
      filter: (path) => !/^(node_modules|\.git|\.cache)$/.test(basename(path)),
    });
    const git = (...args) =>
      output(
        "git",
        [
          "-c",
          "user.name=Test",
          "-c",
          "user.email=test@example.test",
          "-c",
          "commit.gpgsign=false",
          ...args,
        ],
        { cwd },
      );
    await git("init");
    await git("add", ".");
    await git("commit", "-m", "Test");
    await assertWorks(await newProject(`git+${pathToFileURL(cwd)}`));
  });

  it("is clean by publint and attw", async () => {
    await tool("publint", ["--strict", await tarball()]);
    await tool("attw", [
      await tarball(),
      "--no-definitely-typed",
      "--exclude-entrypoints",
      ...SCRIPTS.map((file) => `dist/${file}`),
    ]);
  });

  it("has a file for each entry, for resolvers that do not know `exports`", async () => {
    const lacking = await inNewProcess(
      (entries) =>
        entries.filter(
          (entry) =>
            require(`./node_modules/evergreen-url${entry}`) !== require(`evergreen-url${entry}`),
        ),
      Object.keys(EXPORTS),
      { cwd: project },
    );
    assert.deepEqual(lacking, []);
  });

  it("has the docs without their screenshot", () => {
    const files = readdirSync(join(project, "node_modules/evergreen-url/docs"));
    assert.ok(files.includes("tools.md"));
    assert.ok(!files.some((file) => file.endsWith(".png")));
  });

  it("heads each file that holds Unicode's tables with its notice", () => {
    const texts = readdirSync(join(ROOT, "dist"), { recursive: true })
      .filter((file) => /\.m?js$/.test(file))
      .map((file) => readFileSync(join(ROOT, "dist", file), "utf8"));
    const withTables = texts.filter((text) => text.includes(RUNS.match(/\w{20}/)[0]));
    assert.ok(withTables.length >= 3);
    for (const text of withTables) assert.match(text, /^\/\/ .*Unicode, Inc\./);
  });

  describe("its types", () => {
    const typescript = join(ROOT, "node_modules/typescript");

    it("hold under the node16 and bundler resolutions", async () => {
      await compileTypeTests(typescript, project, "node16");
      await compileTypeTests(typescript, project, "bundler");
    });

    it("fit Node's", async () => {
      lend(project, "@types/node");
      await compileAgainstNodeTypes(typescript, project);
    });
  });

  it("stands in for whatwg-url under node-fetch and mongodb-connection-string-url", async () => {
    const cwd = await newProject(`whatwg-url@file:${await tarball()}`);
    for (const name of ["node-fetch", "mongodb-connection-string-url"]) {
      const from = join(ROOT, "node_modules", name);
      cpSync(from, join(cwd, "node_modules", name), {
        recursive: true,
        filter: (path) => path !== join(from, "node_modules"),
      });
    }
    const server = await serve(echo);
    const use = async (origin) => {
      // node-fetch prefers Node's own class where there is one.
      const url = require("node:url");
      Object.defineProperty(url, "URL", { value: undefined });
      const { ConnectionString } = require("mongodb-connection-string-url");
      const connection = new ConnectionString("mongodb://u:p@a.test:1,b.test/db?authSource=x");
      connection.searchParams.set("AUTHSOURCE", "y z");
      const response = await require("node-fetch")(`${origin}/a/../é?x`, {
        agent: new (require("node:http").Agent)(),
      });
      return [
        require("whatwg-url/package.json").name,
        connection.hosts,
        String(connection),
        (await response.json()).url,
      ];
    };
    try {
      assert.deepEqual(await inNewProcess(use, server.origin, { cwd }), [
        "evergreen-url",
        ["a.test:1", "b.test"],
        "mongodb://u:p@a.test:1,b.test/db?authSource=y+z",
        "/%C3%A9?x",
      ]);
    } finally {
      server.close();
    }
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
    const bundle = (contents) =>
      buildSync({
        stdin: { contents, resolveDir: project },
        bundle: true,
        minify: true,
        format: "esm",
        write: false,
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
