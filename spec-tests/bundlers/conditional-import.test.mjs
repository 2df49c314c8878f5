// The recipes of docs/install.md that load the polyfill only where it is needed, in Chromium.

import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { newProject, writeFiles } from "../../scripts/support/project.mjs";
import { recipe } from "../support/recipes.mjs";
import { serve } from "../support/server.mjs";
import { buildWithVite, buildWithWebpack } from "./bundlers.mjs";
import { CHROMIUM, launchChromium } from "../../scripts/support/chromium.mjs";
import { installed } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";

/** It throws if it runs before a polyfill that is needed. */
const APP = 'self.result = URL.parse("?a=1", "https://b\\u00fccher.test").href;';
const ENTRY = { "main.js": recipe("install.md", "Only where it is needed"), "app.js": APP };

/** Each leaves a site in the project's dist/. */
const SITES = {
  Vite(cwd) {
    writeFiles(cwd, { ...ENTRY, "index.html": '<script type="module" src="/main.js"></script>' });
    return buildWithVite(cwd);
  },
  webpack(cwd) {
    writeFiles(cwd, { ...ENTRY, "dist/index.html": '<script src="main.js"></script>' });
    return buildWithWebpack(cwd, "main.js");
  },
  "script tags"(cwd) {
    cpSync(join(cwd, "node_modules/evergreen-url/dist"), join(cwd, "dist"), { recursive: true });
    const page = recipe("install.md", "With script tags");
    writeFiles(cwd, { "dist/index.html": page, "dist/app.js": APP });
  },
};

/** What is done to the browser first, and whether it then needs the polyfill. */
const BROWSERS = {
  "its own classes": ["", false],
  "its classes deleted": [
    "delete self.URL; delete self.URLSearchParams; delete self.webkitURL",
    true,
  ],
  "no URL.parse": ["delete URL.parse", true],
};

describeWith(CHROMIUM && installed("vite"), "the conditional import", () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  for (const [title, build] of Object.entries(SITES)) {
    describe(`with ${title}`, () => {
      let server, sent;

      before(async () => {
        const cwd = await newProject();
        await build(cwd);
        server = await serve(async (request, response) => {
          const file = join(cwd, "dist", request.url);
          if (!existsSync(file)) return response.writeHead(404).end();
          const text = readFileSync(file, "utf8");
          sent.push(text);
          // An app that did not wait would win the race.
          if (isPolyfill(text)) await setTimeout(200);
          const type = file.endsWith(".js") ? "text/javascript" : "text/html";
          response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(text);
        });
      });
      after(() => server.close());

      for (const [state, [spoil, isNeeded]] of Object.entries(BROWSERS)) {
        it(`${isNeeded ? "makes the app wait for" : "never fetches"} the polyfill in a browser with ${state}`, async () => {
          sent = [];
          const page = await browser.newPage();
          await page.addInitScript(
            `${spoil}; onerror = onunhandledrejection = (error) => (self.result = String(error.reason || error))`,
          );
          await page.goto(`${server.origin}/index.html`, { waitUntil: "networkidle" });
          await page.waitForFunction("self.result");
          assert.equal(await page.evaluate("result"), "https://xn--bcher-kva.test/?a=1");
          await page.close();
          assert.equal(sent.filter(isPolyfill).length, isNeeded ? 1 : 0);
          if (!isNeeded) assert(sent.join("").length < 12_000);
        });
      }
    });
  }
});

function isPolyfill(code) {
  return code.includes("port-out-of-range");
}
