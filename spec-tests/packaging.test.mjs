// The package as users get it.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import { buildSync } from "esbuild";
import { ROOT } from "../scripts/test-data.mjs";
import { lend, newProject, tarball } from "./support/project.mjs";
import { inNewProcess, output, temporaryFolder } from "./support/run.mjs";
import { echo, serve } from "./support/server.mjs";

/** What is listed here is promised to keep working. */
const EXPORTS = {
  "": `URL URLSearchParams basicURLParse cannotHaveAUsernamePasswordPort hasAnOpaquePath isValidURLString
    parseURL parseURLWithValidationErrors percentDecodeBytes percentDecodeString serializeHost serializeInteger
    serializePath serializeURL serializeURLOrigin setThePassword setTheUsername`,
  "/polyfill": "install",
  "/auto": "",
  "/lite": "URL URLSearchParams",
  "/lite/polyfill": "install",
  "/lite/auto": "",
  "/idna": "domainToASCII domainToUnicode toASCII toUnicode",
  "/validation": "check",
  "/query":
    "escape parse parseLink parsePairs splitLink stringify unescape update withOptions withQuery",
  "/conformance": "conformance diff toWPT",
};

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
            .filter((name) => name !== "default")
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
      "dist/polyfill.min.js",
      "dist/polyfill.lite.min.js",
    ]);
  });

  describe("its types", () => {
    before(() => {
      lend(project, "@types/node");
      for (const name of ["entries", "query", "platform"]) {
        for (const extension of ["mts", "cts"])
          cpSync(join(ROOT, `spec-tests/types/${name}.ts`), join(project, `${name}.${extension}`));
      }
    });

    const compile = (args) =>
      tool("tsc", ["--noEmit", "--strict", "--target", "es2020", ...args.split(" ")], project);

    it("hold under the node16 and bundler resolutions, without the DOM's or Node's", async () => {
      await compile("--lib es2020 --module node16 entries.mts entries.cts query.mts query.cts");
      await compile(
        "--lib es2020 --module esnext --moduleResolution bundler entries.mts query.mts",
      );
    });

    it("fit the DOM's and Node's", async () => {
      await compile("--lib esnext,dom --module node16 platform.mts platform.cts");
      await compile("--lib esnext --types node --skipLibCheck --module node16 platform.mts");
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
    assert.ok(files.includes("polyfill.min.js") && files.includes("polyfill.lite.min.js"));
    for (const file of files) {
      const code = readFileSync(join(ROOT, "dist", file), "latin1");
      assert.doesNotMatch(code, /[^\n -~]/, file);
      parse(code, { ecmaVersion: 5 });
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
      for (const entry of ["", "/lite", "/polyfill", "/idna", "/validation", "/query"])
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
