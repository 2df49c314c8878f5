// The minified script in Chromium, in a page and in a worker, under a strict content security policy.

import assert from "node:assert/strict";
import { describeWithData } from "../support/data.mjs";
import { echo, serve } from "../support/server.mjs";
import { expectedWPTResult, readWPTData } from "../support/wpt-data.mjs";
import { CHROMIUM, launchChromium } from "./chromium.mjs";
import { describeWith } from "./engines.mjs";
import { SCRIPT, source } from "./programs.mjs";

const FORM = ["application/x-www-form-urlencoded;charset=UTF-8", "a=1+%26"];

/** The scripts before and after ours. */
const MODES = {
  kept: ["", ""],
  forced: ["", "EvergreenURL.install({ force: true })"],
  deleted: ["delete self.URL; delete self.URLSearchParams; delete self.webkitURL", ""],
};

const CHECKS = ["wpt", "params", "long"].map((name) =>
  source(`spec-tests/support/${name}-checks.cjs`),
);

async function postForms() {
  const url = new URL("/echo", location.href);
  const form = () => new URLSearchParams({ a: "1 &" });
  const post = (headers) => ({ method: "POST", body: form(), headers });
  const pair = ({ type, body }) => [type, body];
  const byFetch = async (...args) => pair(await (await fetch(...args)).json());
  const byXHR = (type) =>
    new Promise((resolve) => {
      const request = new XMLHttpRequest();
      request.open("POST", url);
      if (type) request.setRequestHeader("content-type", type);
      request.onload = () => resolve(pair(JSON.parse(request.responseText)));
      request.send(form());
    });
  const response = new Response(form());
  return {
    forms: [
      await byFetch(url, post()),
      await byFetch(new Request(url, post())),
      await byXHR(),
      [response.headers.get("content-type"), await response.text()],
    ],
    typed: [await byFetch(url, post({ "Content-Type": "x/y" })), await byXHR("x/y")],
  };
}

async function useObjectURL() {
  const url = URL.createObjectURL(new Blob(["blob"]));
  const read = () =>
    fetch(url).then(
      (response) => response.text(),
      () => "revoked",
    );
  const before = await read();
  URL.revokeObjectURL(url);
  return [before, await read()];
}

describeWith(CHROMIUM, "Chromium", () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  for (const [mode, [first, last]] of Object.entries(MODES)) {
    for (const place of ["page", "worker"]) {
      describe(`${mode}, in a ${place}`, () => {
        let server, page, realm, onBeacon;

        before(async () => {
          server = await serve((request, response) => {
            if (request.url === "/echo") return echo(request, response);
            if (request.url === "/beacon")
              return echo(request, { end: (text) => (response.end(), onBeacon(JSON.parse(text))) });
            const isScript = request.url === "/script.js";
            response.setHeader("content-security-policy", "default-src 'self' blob:");
            response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
            response.end(
              isScript
                ? ["var native = self.URL", first, SCRIPT, last, ...CHECKS].join("\n;")
                : '<script src="script.js"></script>',
            );
          });
          realm = page = await browser.newPage();
          await page.goto(server.origin);
          if (place === "worker")
            [realm] = await Promise.all([
              page.waitForEvent("worker"),
              page.evaluate('void new Worker("script.js")'),
            ]);
        });

        after(async () => {
          await page.close();
          server.close();
        });

        it(`has ${mode === "kept" ? "its own" : "our"} classes`, async () => {
          const found = await realm.evaluate(
            "[URL === native, URL === EvergreenURL.URL, URLSearchParams === EvergreenURL.URLSearchParams]",
          );
          assert.deepEqual(found, mode === "kept" ? [true, false, false] : [false, true, true]);
        });

        describeWithData("the WPT data", () => {
          it("passes", async () => {
            const data = readWPTData();
            assert.deepEqual(
              await realm.evaluate(`runWPT(EvergreenURL.URL, ${JSON.stringify(data)})`),
              expectedWPTResult(data),
            );
          });
        });

        it("passes the URLSearchParams checks and takes URLs of 200 kB", async () => {
          const classes = "EvergreenURL.URL, EvergreenURL.URLSearchParams";
          assert.deepEqual(
            await realm.evaluate(`[runParamsChecks(${classes}), runLongChecks(${classes})]`),
            [{ count: 37, failed: [] }, []],
          );
        });

        it("posts forms by fetch and XMLHttpRequest", async () => {
          assert.deepEqual(await realm.evaluate(`(${postForms})()`), {
            forms: Array(4).fill(FORM),
            typed: Array(2).fill(["x/y", FORM[1]]),
          });
        });

        if (mode !== "deleted") {
          it("makes and revokes object URLs", async () => {
            assert.deepEqual(await realm.evaluate(`(${useObjectURL})()`), ["blob", "revoked"]);
          });
        }

        if (place === "page") {
          it("posts a form by sendBeacon", async () => {
            const arrival = new Promise((resolve) => (onBeacon = resolve));
            await page.evaluate(
              'navigator.sendBeacon("/beacon", new URLSearchParams({ a: "1 &" }))',
            );
            const { type, body } = await arrival;
            // With no native class to hand over, the body is a Blob, whose type is always in lowercase.
            assert.deepEqual(
              [type, body],
              [mode === "deleted" ? FORM[0].toLowerCase() : FORM[0], FORM[1]],
            );
          });
        }
      });
    }
  }
});
