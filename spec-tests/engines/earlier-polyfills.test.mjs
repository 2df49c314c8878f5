// The installer after other polyfills from npm, in Chromium with its own classes deleted.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { build } from "esbuild";
import { echo, serve } from "../support/server.mjs";
import { CHROMIUM, launchChromium } from "../../scripts/support/chromium.mjs";
import { installed } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { SCRIPT, source } from "./programs.mjs";

const LITE_SCRIPT = source("dist/polyfill.lite.min.js");
const EVERYDAY = source("spec-tests/engines/everyday.cjs");
const DELETE = "delete self.URL; delete self.URLSearchParams; delete self.webkitURL";
const FORM = "application/x-www-form-urlencoded;charset=utf-8 a=1+%26";

const assigning = (name) =>
  `import { URL, URLSearchParams } from "${name}"; Object.assign(self, { URL, URLSearchParams });`;

/** The code that installs each, and what the full and the lite installer then do. */
const POLYFILLS = {
  "core-js 3.0.0": ['import "core-js-3.0"', "replaced", "replaced"],
  "core-js 3.6.5": ['import "core-js-3.6"', "replaced", "patched"],
  "core-js 3.20.3": ['import "core-js-3.20"', "replaced", "patched"],
  "core-js 3.51.0": ['import "core-js-3.51"', "replaced", "kept"],
  "url-polyfill": ['import "url-polyfill"', "replaced", "replaced"],
  "url-search-params-polyfill": [
    // As in a browser that has a sound URL and an unusable URLSearchParams.
    'self.URL = NativeURL; self.URLSearchParams = null; require("url-search-params-polyfill")',
    "replaced",
    "replaced",
  ],
  "react-native-url-polyfill 1": [
    'import "react-native-url-polyfill-1/auto"',
    "replaced",
    "replaced",
  ],
  "react-native-url-polyfill 2": [
    'import "react-native-url-polyfill-2/auto"',
    "replaced",
    "replaced",
  ],
  "react-native-url-polyfill 4": ['import "react-native-url-polyfill-4/auto"', "replaced", "kept"],
  "whatwg-url-minimum 0.1": [assigning("whatwg-url-minimum-0.1"), "replaced", "kept"],
  "whatwg-url-minimum 0.2": [assigning("whatwg-url-minimum"), "kept", "kept"],
};

const reactNativeStub = {
  name: "react-native",
  setup(bundler) {
    bundler.onResolve({ filter: /^react-native($|\/)/ }, ({ path }) => ({
      path,
      namespace: "stub",
    }));
    bundler.onLoad({ filter: /./, namespace: "stub" }, () => ({
      contents: `
        export const NativeModules = {}, Platform = { OS: "android" };
        export const polyfillGlobal = (name, get) => (self[name] = get());`,
    }));
  },
};

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    define: { global: "self" },
    plugins: [reactNativeStub],
    logLevel: "error",
  });
  return outputFiles[0].text;
}

async function postForms() {
  const body = new URLSearchParams({ a: "1 &" });
  const init = { method: "POST", body };
  const read = async (message) => `${message.headers.get("content-type")} ${await message.text()}`;
  const sent = await (await fetch("/echo", init)).json();
  navigator.sendBeacon("/beacon", body);
  return [
    `${sent.type} ${sent.body}`,
    await read(new Request("/", init)),
    await read(new Response(body)),
  ];
}

describeWith(CHROMIUM && installed("core-js-3.0"), "after an earlier polyfill", () => {
  let browser, server, onBeacon;
  before(async () => {
    browser = await launchChromium();
    server = await serve((request, response) =>
      request.url === "/beacon"
        ? echo(request, { end: (text) => (response.end(), onBeacon(JSON.parse(text))) })
        : echo(request, response),
    );
  });
  after(() => (server.close(), browser.close()));

  /** Runs the scripts in a new page, and then `use`. */
  async function inPage(scripts, use) {
    const page = await browser.newPage();
    try {
      await page.goto(server.origin);
      for (const script of ["var NativeURL = URL", DELETE, EVERYDAY, ...scripts])
        await page.addScriptTag({ content: script });
      return await use(page);
    } finally {
      await page.close();
    }
  }

  const answersOf = (page, isFull) => page.evaluate(`everydayAnswers(${isFull})`);
  const REMEMBER = "var before = [self.URL, self.URL && URL.parse, URLSearchParams]";

  for (const [name, [code, ...actions]] of Object.entries(POLYFILLS)) {
    for (const isFull of [true, false]) {
      const script = isFull ? SCRIPT : LITE_SCRIPT;
      const action = actions[isFull ? 0 : 1];

      it(`${name} is ${action} by the ${isFull ? "full" : "lite"} build, and the host ends up right`, async () => {
        const right = await inPage([script], (page) => answersOf(page, isFull));
        await inPage([await bundle(code), REMEMBER, script], async (page) => {
          assert.deepEqual(await answersOf(page, isFull), right);
          assert.equal(
            await page.evaluate(
              'URL !== before[0] ? "replaced" : URL.parse !== before[1] ? "patched" : "kept"',
            ),
            action,
          );
          if (action !== "replaced") return;

          const beacon = new Promise((resolve) => (onBeacon = resolve));
          const forms = await page.evaluate(`(${postForms})()`);
          const { type, body } = await beacon;
          assert.deepEqual(
            [...forms, `${type} ${body}`].map((form) => form.replace("UTF", "utf")),
            Array(4).fill(FORM),
          );
        });
      });
    }
  }

  it("url-search-params-polyfill locks a global that it creates, and the error says so", async () => {
    await inPage([await bundle('import "url-search-params-polyfill"')], async (page) => {
      const [error] = await Promise.all([
        page.waitForEvent("pageerror"),
        page.addScriptTag({ content: SCRIPT }),
      ]);
      assert.match(error.message, /another polyfill has made the property read-only/);
      assert.equal(await page.evaluate("typeof URL"), "undefined");
    });
  });

  it("a runtime that defines the classes later undoes the install, and a second install mends that", async () => {
    // These are the classes that Expo 57 defines.
    const later = await bundle(assigning("whatwg-url-minimum-0.1"));
    await inPage([SCRIPT, later], async (page) => {
      const check = "URL === EvergreenURL.URL";
      assert.deepEqual(await page.evaluate(`[${check}, EvergreenURL.install().action, ${check}]`), [
        false,
        "replaced",
        true,
      ]);
    });
  });
});

describeWith(installed("whatwg-fetch"), "after whatwg-fetch", () => {
  it("Request and Response still fill in the `this` of a subclass in the style of ES5", () => {
    const context = createContext({});
    runInContext(readFileSync(installed("whatwg-fetch/dist/fetch.umd.js"), "utf8"), context);
    runInContext(`var before = Request; ${SCRIPT}`, context);
    const seen = runInContext(
      `function heirOf(Parent) {
         function Heir(first, init) { Parent.call(this, first, init); }
         Heir.prototype = Object.create(Parent.prototype);
         return Heir;
       }
       var body = new URLSearchParams("a=1");
       var request = new (heirOf(Request))(new URL("https://h.test"), { method: "POST", body: body });
       var response = new (heirOf(Response))(body, { status: 201 });
       [Request !== before, request.url, request._bodyText, response.status, response._bodyText, request.headers.get("content-type")]`,
      context,
    );
    assert.deepEqual(
      [...seen],
      [
        true,
        "https://h.test/",
        "a=1",
        201,
        "a=1",
        "application/x-www-form-urlencoded;charset=UTF-8",
      ],
    );
  });
});
