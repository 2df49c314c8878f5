// Tools that rewrite the program or lock it down, with the recipes of docs/install.md.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { ENGINES, installed } from "../../scripts/support/engines.mjs";
import { lend, newProject, writeFiles } from "../../scripts/support/project.mjs";
import { output } from "../../scripts/support/run.mjs";
import { describeWithData } from "../support/data.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { recipe } from "../support/recipes.mjs";
import { expectedWPTResult, readWPTData } from "../support/wpt-data.mjs";
import { BUNDLERS, buildWithWebpack } from "./bundlers.mjs";

const CLOSURE = installed("google-closure-compiler-linux/compiler");

describeWith(installed("webpack-chain"), "in a build like Taro's", () => {
  /** Taro's own build takes 700 packages. This is its ProvidePlugin, under its name for it. */
  async function classesAfter(webpackChain) {
    const { default: webpack } = await import("webpack");
    const { default: Chain } = await import("webpack-chain");
    const cwd = await newProject();
    writeFiles(cwd, {
      "runtime.js": 'export class URL { href = "Taro\'s" } export class URLSearchParams {}',
      "index.js": `
        import "evergreen-url/auto";
        const url = new URL("https://bücher.test/");
        globalThis.result = [url.href, url.searchParams instanceof URLSearchParams].join();`,
    });
    const chain = new Chain();
    const runtime = join(cwd, "runtime.js");
    const provided = { URL: [runtime, "URL"], URLSearchParams: [runtime, "URLSearchParams"] };
    chain.plugin("providerPlugin").use(webpack.ProvidePlugin, [provided]);
    webpackChain(chain);
    await buildWithWebpack(cwd, "index.js", chain.toConfig());
    return runInNewContext(`${readFileSync(join(cwd, "dist/main.js"), "utf8")};result`);
  }

  it("/auto has no effect", async () => {
    assert.equal(await classesAfter(() => {}), "Taro's,false");
  });

  it("the recipe gives every module our classes", async () => {
    const config = await import(
      `data:text/javascript,${encodeURIComponent(recipe("install.md", "Taro"))}`
    );
    assert.equal(
      await classesAfter(config.default.mini.webpackChain),
      "https://xn--bcher-kva.test/,true",
    );
  });
});

describeWith(CLOSURE, "after Closure Compiler's advanced mode", () => {
  const checks = (name) =>
    readFileSync(join(import.meta.dirname, `../support/${name}-checks.cjs`), "utf8");
  let compiled;

  before(async () => {
    const cwd = await newProject();
    writeFiles(cwd, { "index.js": 'import "evergreen-url/auto";' });
    const flags = ["--compilation_level=ADVANCED", "--warning_level=QUIET"];
    compiled = await output(CLOSURE, flags, { input: BUNDLERS.esbuild(cwd) });
  });

  /** Runs the compiled installer in a realm with no classes and no name for its global object. */
  function evaluate(code) {
    const program = `delete this.globalThis; (function () { ${compiled} })(); ${code}`;
    return JSON.parse(JSON.stringify(runInNewContext(program)));
  }

  it("/auto finds the global object, and leaves nothing behind in doing so", () => {
    assert.deepEqual(evaluate('[typeof URL, "__evergreenGlobal__" in this]'), ["function", false]);
  });

  it("the classes pass the URLSearchParams checks", () => {
    const { failed } = evaluate(`${checks("params")}; runParamsChecks(URL, URLSearchParams)`);
    assert.deepEqual(failed, []);
  });

  it("a long query takes appends", () => {
    const code = `var url = new URL("a:b");
      for (var i = 0; i < 500; i++) url.searchParams.append("c", "d");
      [url.searchParams.size, url.href]`;
    assert.deepEqual(evaluate(code), [500, `a:b?${Array(500).fill("c=d").join("&")}`]);
  });

  describeWithData("the classes", () => {
    it("pass the WPT data", () => {
      const data = readWPTData();
      assert.deepEqual(
        evaluate(`${checks("wpt")}; runWPT(URL, ${JSON.stringify(data)})`),
        expectedWPTResult(data),
      );
    });
  });
});

describeWith(installed("ses"), "under SES", () => {
  const USE = `
    import { URL as OurURL } from "evergreen-url";
    import * as node from "node:url";
    const url = new URL("https://bücher.test/");
    url.searchParams.append("a", "1");
    console.log(JSON.stringify([
      Object.isFrozen(Object.prototype),
      URL === OurURL && url instanceof node.URL && node.pathToFileURL("/") instanceof URL,
      node.format(url),
      new Response(url.searchParams).headers.get("content-type"),
    ]));`;

  for (const name of ["this Node", "Node 24"]) {
    it(`the recipe installs our classes on ${name}`, async () => {
      const cwd = await newProject();
      lend(cwd, "ses");
      writeFiles(cwd, { "main.mjs": recipe("install.md", "SES") + USE });
      assert.deepEqual(JSON.parse(await output(ENGINES[name].command, ["main.mjs"], { cwd })), [
        true,
        true,
        "https://xn--bcher-kva.test/?a=1",
        "application/x-www-form-urlencoded;charset=UTF-8",
      ]);
    });
  }
});
