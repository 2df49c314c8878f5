// The script-tag recipe in the browsers that need a polyfill, in a page and in a worker.

import assert from "node:assert/strict";
import { text } from "node:stream/consumers";
import { OLD_BROWSERS, whileOpen } from "../../scripts/support/old-browsers.mjs";
import { describeWithData, readPatternCases } from "../support/data.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { recipe } from "../support/recipes.mjs";
import { echo, serve } from "../support/server.mjs";
import { expectedWPTResult, readWPTData } from "../support/wpt-data.mjs";
import { source, toASCIIJSON, toLiteral } from "./programs.mjs";

// The functions up to `runIn` are ES5, since their text is run in the browsers.

function report(result) {
  var request = new XMLHttpRequest();
  request.open("POST", "/report");
  request.send(JSON.stringify(result));
}

/** Sends a form by each API that the browser has, and gives what the server got from each. */
function postForms(done) {
  var form = new URLSearchParams({ a: "1 &", b: "\u00e9" });
  var url = new URL("/echo?q=a b", location.href);
  var request = new XMLHttpRequest();
  request.open("POST", url);
  request.onload = function () {
    var byXHR = JSON.parse(request.responseText);
    if (!self.fetch) return done({ XMLHttpRequest: byXHR });
    fetch(url, { method: "POST", body: form })
      .then(function (response) {
        return response.json();
      })
      .then(function (byFetch) {
        done({ XMLHttpRequest: byXHR, fetch: byFetch });
      })
      .catch(function (error) {
        done({ fetch: String(error) });
      });
  };
  request.send(form);
}

/** Each is the code of a page's app.js, which is to run `app` and report what that gives `done`. */
const PLACES = {
  page: (app) => `var done = ${report}; ${app}`,
  // PhantomJS may collect a worker that nothing refers to, even while it runs.
  worker: () =>
    `var worker = new Worker("worker.js");
    worker.onmessage = function (event) { (${report})(event.data); };`,
};

/** Opens the docs' recipe, and gives what `app` passes to `done`. It throws what `app` throws. */
async function runIn(browser, place, app) {
  const onError = `onerror = function (message) { (${report})({ uncaught: String(message) }); };`;
  const files = {
    "/": `<script>${onError}</script>${recipe("install.md", "With script tags")}`,
    "/should-polyfill.min.js": source("dist/should-polyfill.min.js"),
    "/polyfill.min.js": source("dist/polyfill.min.js"),
    "/app.js": PLACES[place](app),
    "/worker.js": `importScripts("polyfill.min.js");
      function done(result) { postMessage(result); } ${app}`,
  };
  let onReport;
  const reported = new Promise((resolve) => (onReport = resolve));
  const server = await serve(async (request, response) => {
    if (request.url.startsWith("/echo")) return echo(request, response);
    if (request.url === "/report") onReport(await text(request));
    response.setHeader("content-type", request.url === "/" ? "text/html" : "text/javascript");
    response.end(files[request.url]);
  });
  try {
    const result = JSON.parse(await whileOpen(browser, `${server.origin}/`, reported));
    if (result.uncaught) throw new Error(result.uncaught);
    return result;
  } finally {
    server.close();
  }
}

const checks = (name) => source(`spec-tests/support/${name}-checks.cjs`);

for (const [name, browser] of Object.entries(OLD_BROWSERS)) {
  describeWith(browser.isInstalled, name, () => {
    for (const place of Object.keys(PLACES)) {
      describe(`in a ${place}`, () => {
        const run = (app) => runIn(browser, place, app);

        it("has our classes", async () => {
          const found =
            "[URL === EvergreenURL.URL, URLSearchParams === EvergreenURL.URLSearchParams]";
          assert.deepEqual(await run(`done(${found})`), [true, true]);
        });

        describeWithData("the WPT data", () => {
          it("passes", async () => {
            const data = readWPTData();
            assert.deepEqual(
              await run(`${checks("wpt")}; done(runWPT(URL, ${toLiteral(data)}))`),
              expectedWPTResult(data),
            );
          });
        });

        it("passes the URLSearchParams checks and takes URLs of 200 kB", async () => {
          const app = `${checks("params")}; ${checks("long")};
            done([runParamsChecks(URL, URLSearchParams), runLongChecks(URL, URLSearchParams)])`;
          assert.deepEqual(await run(app), [{ count: 37, failed: [] }, []]);
        });

        it("posts a form to a URL", async () => {
          const received = await run(`(${postForms})(done)`);
          const apis = name === "Chromium 64" ? ["XMLHttpRequest", "fetch"] : ["XMLHttpRequest"];
          assert.deepEqual(Object.keys(received), apis);
          for (const { url, type, body } of Object.values(received)) {
            assert.deepEqual([url, body], ["/echo?q=a%20b", "a=1+%26&b=%C3%A9"]);
            assert.equal(type, "application/x-www-form-urlencoded;charset=UTF-8");
          }
        });
      });
    }

    describeWithData("the WPT data of URLPattern", () => {
      it("passes, but for set notation, which needs the flag v", async () => {
        const cases = readPatternCases();
        const app = `${source("dist/pattern.min.js")}
          ${source("spec-tests/pattern/wpt-checks.cjs")};
          done(runPatternWPT(URLPattern, URL, ${toASCIIJSON(cases)}))`;
        const { passed, failed } = await runIn(browser, "page", app);
        for (const { message } of failed) assert.match(message, /needs the "v" flag/);
        assert.equal(passed, cases.length - 4);
      });
    });
  });
}
