// What a replacement that /auto chooses by itself must keep or mend in Chromium: origins and beacons.

import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { CHROMIUM } from "../../scripts/support/chromium.mjs";
import { OLD_BROWSERS, whileOpen } from "../../scripts/support/old-browsers.mjs";
import { writeFiles } from "../../scripts/support/project.mjs";
import { temporaryFolder } from "../../scripts/support/run.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { echo, serve } from "../support/server.mjs";

const AUTO = buildSync({
  stdin: { contents: 'import "evergreen-url/auto";', resolveDir: ROOT },
  bundle: true,
  target: "es5",
  write: false,
}).outputFiles[0].text;

/** Whether the class was replaced, and each href's origin by the browser's class and by the global. */
function compareOrigins(hrefs) {
  const rows = hrefs.map((href) => [
    href,
    [new self.BrowserURL(href).origin, new URL(href).origin],
  ]);
  return [URL !== self.BrowserURL, rows];
}

describeWith(OLD_BROWSERS["Chromium 64"].isInstalled, "/auto in Chromium 64", () => {
  /** Runs `code` in a page after /auto, and gives the type and the body that it posts to /report. */
  async function reportOf(code) {
    let server;
    const report = new Promise((resolve) => {
      server = serve((request, response) => {
        if (request.url === "/report")
          return echo(request, { end: (text) => (response.end(), resolve(JSON.parse(text))) });
        if (request.url === "/auto.js") return response.end(AUTO);
        response.setHeader("content-type", "text/html");
        response.end(`
          <script>
            BrowserURL = URL;
            onerror = (message) => navigator.sendBeacon("/report", message);
          </script>
          <script src="/auto.js"></script>
          <script>${code}</script>`);
      });
    });
    const { origin, close } = await server;
    return whileOpen(OLD_BROWSERS["Chromium 64"], origin, report).finally(close);
  }

  it("keeps the origins of registered schemes, and corrects the rest", async () => {
    const rows = Object.entries({
      "chrome://version/a": ["chrome://version", "chrome://version"],
      "chrome-devtools://devtools/a": ["chrome-devtools://devtools", "chrome-devtools://devtools"],
      "blob:chrome://version/1": ["chrome://version", "chrome://version"],
      "other://h/a": ["other://", "null"],
      "gopher://h/a": ["gopher://h", "null"],
      "file:///a": ["file://", "null"],
    });
    const found = `(${compareOrigins})(${JSON.stringify(rows.map(([href]) => href))})`;
    const { body } = await reportOf(`navigator.sendBeacon("/report", JSON.stringify(${found}))`);
    assert.equal(body, JSON.stringify([true, rows]));
  });

  it("sends a form in a beacon as a form", async () => {
    const { type, body } = await reportOf(
      'navigator.sendBeacon("/report", new URLSearchParams({ a: "1 &" }))',
    );
    assert.deepEqual([type, body], ["application/x-www-form-urlencoded;charset=utf-8", "a=1+%26"]);
  });
});

// Chromium 64 as npm has it runs no extensions, and today's classes are right. So this extension
// first takes a member away, for which /auto replaces them.
describeWith(CHROMIUM, "/auto in an extension for today's Chromium", () => {
  const FIRST = "self.BrowserURL = URL; delete URLSearchParams.prototype.keys;";
  let browser, worker, origin;

  before(async () => {
    const extension = temporaryFolder();
    writeFiles(extension, {
      "manifest.json": JSON.stringify({
        manifest_version: 3,
        name: "Origins",
        version: "1",
        background: { service_worker: "auto.js" },
      }),
      "auto.js": FIRST + AUTO,
      "page.html": '<script src="auto.js"></script>',
    });
    browser = await chromium.launchPersistentContext(temporaryFolder(), {
      executablePath: CHROMIUM,
      args: [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`],
      timeout: 0,
    });
    browser.setDefaultTimeout(0);
    worker = browser.serviceWorkers()[0] ?? (await browser.waitForEvent("serviceworker"));
    origin = /^chrome-extension:\/\/\w+/.exec(worker.url())[0];
  });
  after(() => browser?.close());

  async function extensionPage() {
    const page = await browser.newPage();
    await page.goto(`${origin}/page.html`);
    return page;
  }

  it("keeps the origins of extensions, in its page, its worker and a web page", async () => {
    const another = "chrome-extension://abcdefghijklmnopabcdefghijklmnop";
    const rows = Object.entries({
      [`${origin}/a.html`]: [origin, origin],
      [`blob:${origin}/1`]: [origin, origin],
      [`${another}/a.html`]: [another, another],
      "filesystem:https://h.test/temporary/a": ["https://h.test", "https://h.test"],
      "other://h/a": ["null", "null"],
      "file:///a": ["file://", "null"],
    });
    const server = await serve((_, response) => response.end("A page"));
    const webPage = await browser.newPage();
    await webPage.goto(server.origin).finally(server.close);
    await webPage.addScriptTag({ content: FIRST + AUTO });
    const hrefs = rows.map(([href]) => href);
    for (const realm of [await extensionPage(), worker, webPage])
      assert.deepEqual(await realm.evaluate(compareOrigins, hrefs), [true, rows]);
  });

  it("lets a page check the origin of a message", async () => {
    const page = await extensionPage();
    const origins = await page.evaluate(async () => {
      const expected = new URL("other.html", location.href).origin;
      postMessage("", expected);
      const event = await new Promise((resolve) => addEventListener("message", resolve));
      return [expected, event.origin];
    });
    assert.deepEqual(origins, [origin, origin]);
  });
});
