// The minified script in browsers, in a page and in a worker, under a strict content security policy.

import assert from "node:assert/strict";
import { describeWithData } from "../support/data.mjs";
import { echo, serve } from "../support/server.mjs";
import { expectedWPTResult, readWPTData } from "../support/wpt-data.mjs";
import { CHROMIUM, launchChromium } from "../../scripts/support/chromium.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { FIREFOX, launchFirefox } from "./firefox.mjs";
import { SCRIPT, source } from "./programs.mjs";

const FORM = ["application/x-www-form-urlencoded;charset=UTF-8", "a=1+%26"];

/** The scripts before and after ours. */
const MODES = {
  kept: ["", ""],
  forced: ["", "EvergreenURL.install({ force: true })"],
  deleted: ["delete self.URL; delete self.URLSearchParams; delete self.webkitURL", ""],
};

const BEACONS = {
  sendBeacon: "navigator.sendBeacon(url, body)",
  fetchLater: 'void fetchLater(url, { method: "POST", body, activateAfter: 0 })',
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

/** Each answer is the type and the body that the server got, or the name of an error. */
async function postAwkwardForms() {
  const url = new URL("/echo", location.href);
  const body = new URLSearchParams({ a: "1 &" });
  const pair = ({ type, body }) => [type, body];
  const byFetch = (...args) =>
    fetch(...args).then(
      async (response) => pair(await response.json()),
      (error) => error.name,
    );
  const byOpenXHR = (request) =>
    new Promise((resolve) => {
      request.onload = () => resolve(pair(JSON.parse(request.responseText)));
      request.send(body);
    });
  class Init {
    #method = "POST";
    body = body;
    get method() {
      return this.#method;
    }
  }
  class AbortedInit extends Init {
    get signal() {
      return AbortSignal.abort();
    }
  }
  const noCORS = (type) => ({ method: "POST", mode: "no-cors", headers: { "content-type": type } });
  return {
    getters: await byFetch(url, new Init()),
    aborted: await byFetch(url, new AbortedInit()),
    disallowedType: await byFetch(url, { ...noCORS("application/json"), body }),
    disallowedByInput: await byFetch(new Request(url, { mode: "no-cors" }), {
      ...noCORS("application/json"),
      mode: undefined,
      body,
    }),
    allowedType: await byFetch(url, { ...noCORS("text/plain"), body }),
    openedEarly: await byOpenXHR(self.openedEarly[0]),
    openedEarlyWithType: await byOpenXHR(self.openedEarly[1]),
  };
}

function openEarly() {
  self.openedEarly = [new XMLHttpRequest(), new XMLHttpRequest()];
  for (const request of self.openedEarly) request.open("POST", "/echo");
  self.openedEarly[1].setRequestHeader("content-type", "x/y");
}

/** The hrefs that APIs with a URL for an argument have taken from one. */
async function passURLs() {
  const url = new URL("/echo?a", location.href);
  const request = new XMLHttpRequest();
  request.open("GET", url);
  await new Promise((resolve) => ((request.onload = resolve), request.send()));
  const events = new EventSource(url);
  events.close();
  const socket = new WebSocket(url);
  socket.close();
  return [
    (await fetch(url)).url,
    new Request(url).url,
    new Request("/", { referrer: url }).referrer,
    Response.redirect(url).headers.get("location"),
    request.responseURL,
    events.url,
    socket.url.replace("ws", "http"),
  ];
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

function testBrowser(launch, places, beacons) {
  let browser;
  before(async () => (browser = await launch()));
  after(() => browser.close());

  for (const [mode, [first, last]] of Object.entries(MODES)) {
    for (const place of places) {
      describe(`${mode}, in a ${place}`, () => {
        let server, page, realm, onBeacon;

        before(async () => {
          server = await serve((request, response) => {
            if (request.url.startsWith("/echo")) return echo(request, response);
            if (request.url === "/beacon")
              return echo(request, { end: (text) => (response.end(), onBeacon(JSON.parse(text))) });
            const isScript = request.url === "/script.js";
            response.setHeader("content-security-policy", "default-src 'self' blob:");
            response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
            response.end(
              isScript
                ? [`var native = self.URL; (${openEarly})()`, first, SCRIPT, last, ...CHECKS].join(
                    "\n;",
                  )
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

        // With no native class to hand over, the body is a Blob, whose type is always in lowercase.
        const typedByBody = [mode === "deleted" ? FORM[0].toLowerCase() : FORM[0], FORM[1]];

        it("posts forms with getters in the init, without CORS, and on a request opened early", async () => {
          assert.deepEqual(await realm.evaluate(`(${postAwkwardForms})()`), {
            getters: FORM,
            aborted: "AbortError",
            disallowedType: FORM,
            disallowedByInput: FORM,
            allowedType: ["text/plain", FORM[1]],
            openedEarly: typedByBody,
            openedEarlyWithType: ["x/y", FORM[1]],
          });
        });

        it("takes a URL wherever it takes an href", async () => {
          assert.deepEqual(
            await realm.evaluate(`(${passURLs})()`),
            Array(7).fill(`${server.origin}/echo?a`),
          );
        });

        if (mode !== "deleted") {
          it("makes and revokes object URLs", async () => {
            assert.deepEqual(await realm.evaluate(`(${useObjectURL})()`), ["blob", "revoked"]);
          });
        }

        if (place === "page") {
          for (const name of beacons) {
            it(`posts a form by ${name}`, async () => {
              const arrival = new Promise((resolve) => (onBeacon = resolve));
              await page.evaluate(
                `((url, body) => ${BEACONS[name]})(new URL("/beacon", location.href), new URLSearchParams({ a: "1 &" }))`,
              );
              const { type, body } = await arrival;
              assert.deepEqual([type, body], name === "sendBeacon" ? typedByBody : FORM);
            });
          }
        }
      });
    }
  }
}

describeWith(CHROMIUM, "Chromium", () =>
  testBrowser(launchChromium, ["page", "worker"], ["sendBeacon", "fetchLater"]),
);
// Its driver cannot run code in a worker, and it has no `fetchLater`.
describeWith(FIREFOX, "Firefox", () => testBrowser(launchFirefox, ["page"], ["sendBeacon"]));
