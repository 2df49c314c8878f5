// Real jsdom under the override, beside the same release on its own whatwg-url.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { COMPONENTS } from "../../scripts/support/components.mjs";
import { describeWithData } from "../support/data.mjs";
import { serve } from "../support/server.mjs";
import runWPT from "../support/wpt-checks.cjs";
import { expectedWPTResult, readWPTData } from "../support/wpt-data.mjs";
import {
  HAS_CLIENTS,
  installOverridden,
  JSDOMS,
  requireFrom,
  STOCK,
} from "../../scripts/support/clients.mjs";

const require = createRequire(import.meta.url);
const read = (id) => readFileSync(require.resolve(id), "utf8");

/** For each of WPT's parsing and setter cases, whether it passes through an `<a>` element. */
function runThroughAnchor({ JSDOM }, { parse, setters }) {
  const { document } = new JSDOM("<base><a></a>").window;
  const base = document.querySelector("base");
  const anchor = (href) => Object.assign(document.createElement("a"), { href });
  const matches = (a, expected) =>
    COMPONENTS.every((name) => !(name in expected) || a[name] === expected[name]);

  const parsed = parse.map((test) => {
    base.href = test.base ?? "about:blank";
    // A link that does not parse has no scheme.
    return matches(anchor(test.input), test.failure ? { protocol: ":" } : test);
  });
  base.href = "about:blank";
  const set = setters.map((test) =>
    matches(Object.assign(anchor(test.href), { [test.setter]: test.new_value }), test.expected),
  );
  return [...parsed, ...set];
}

/** The names of the tests of WPT's idlharness that pass and fail in a window that ran `script`. */
function runIDLHarness({ JSDOM }, script = "") {
  const dom = new JSDOM("", { runScripts: "outside-only" });
  const run = (code) => runInContext(code, dom.getInternalVMContext());
  run(script);
  for (const file of ["testharness.js", "webidl2/lib/webidl2.js", "idlharness.js"])
    run(read(`wpt-runner/testharness/${file}`));
  const results = run(`
    setup({ output: false, explicit_timeout: true });
    var results = { passed: [], failed: [] };
    add_result_callback((test) => results[test.status === 0 ? "passed" : "failed"].push(test.name));
    var array = new IdlArray();
    array.add_idls(${JSON.stringify(read("@webref/idl/url.idl"))});
    array.add_objects({ URL: ['new URL("http://foo")'], URLSearchParams: ['new URLSearchParams("a=1")'] });
    array.test();
    results`);
  dom.window.close();
  return structuredClone(results);
}

/** Uses the parts of jsdom that copy and change URL records, and returns what they show. */
function navigate({ JSDOM }) {
  const html = '<base href="../b/"><a href="c?q#f"></a><img src="é.png"><input type=url value=x>';
  const { window } = new JSDOM(html, { url: "https://u:p@Bücher.test:8443/a/?x" });
  const { document, history, location } = window;
  const seen = [document.baseURI, document.images[0].src, window.origin];

  const [a] = document.links;
  Object.assign(a, { pathname: "/d/../e f", port: "", username: "é", search: "", hash: "#g" });
  seen.push(a.getAttribute("href"), document.querySelector("input").validity.typeMismatch);

  location.hash = "h i";
  seen.push(location.href);
  history.pushState(null, "", "j?k");
  seen.push(location.href, document.URL, history.length);

  document.cookie = "l=m";
  seen.push(document.cookie);
  window.close();
  return seen;
}

function request(window, url) {
  return new Promise((resolve, reject) => {
    const xhr = new window.XMLHttpRequest();
    xhr.onload = () => resolve(xhr.responseText);
    xhr.onerror = () => reject(new Error(`${url} did not load`));
    xhr.open("GET", url);
    xhr.send();
  });
}

describeWith(HAS_CLIENTS, "jsdom", () => {
  let project;
  before(async () => (project = await installOverridden(Object.values(JSDOMS))));

  // The harness wants a window's functions to be of its realm, and jsdom loads them in Node's.
  it("passes all of idlharness when the wrapper is loaded in the window's own realm", () => {
    const contents = `
      const { URL, URLSearchParams } = require("evergreen-url/webidl2js-wrapper");
      URL.install(window, ["Window"]);
      URLSearchParams.install(window, ["Window"]);`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      external: ["@exodus/bytes"],
      write: false,
    });
    const { passed, failed } = runIDLHarness(requireFrom(STOCK)("jsdom"), outputFiles[0].text);
    assert.deepEqual(failed, []);
    assert.ok(passed.includes("URL interface: legacy window alias"));
  });

  for (const [major, name] of Object.entries(JSDOMS)) {
    describe(major, () => {
      let ours, stock;
      before(() => ([ours, stock] = [project, STOCK].map((folder) => requireFrom(folder)(name))));

      it("has ours for whatwg-url, and so has its data-urls", () => {
        const whatwgURLOf = (file) => createRequire(file)("whatwg-url/package.json").name;
        const jsdom = requireFrom(project).resolve(name);
        assert.equal(whatwgURLOf(jsdom), "evergreen-url");
        assert.equal(whatwgURLOf(createRequire(jsdom).resolve("data-urls")), "evergreen-url");
        assert.equal(whatwgURLOf(requireFrom(STOCK).resolve(name)), "whatwg-url");
        assert.equal(parseInt(requireFrom(project)(`${name}/package.json`).version), Number(major));
      });

      describeWithData("the WPT data", () => {
        it("passes through window.URL", () => {
          const data = readWPTData();
          for (const runScripts of [undefined, "outside-only"]) {
            const { window } = new ours.JSDOM("", { runScripts });
            assert.deepEqual(runWPT(window.URL, data), expectedWPTResult(data));
          }
        });

        it("passes through <a> wherever it does with whatwg-url", () => {
          const data = readWPTData();
          const [withOurs, withStock] = [ours, stock].map((jsdom) => runThroughAnchor(jsdom, data));
          const lost = [...data.parse, ...data.setters].filter(
            (_, i) => withStock[i] && !withOurs[i],
          );
          assert.deepEqual(lost, []);
          assert.ok(withStock.filter(Boolean).length > 1000);
        });
      });

      it("passes idlharness wherever it does with whatwg-url", () => {
        const [withOurs, withStock] = [ours, stock].map((jsdom) => runIDLHarness(jsdom).passed);
        assert.deepEqual(
          withStock.filter((test) => !withOurs.includes(test)),
          [],
        );
        assert.ok(withStock.length >= 35);
      });

      it("edits links, the location and the history as it does with whatwg-url", () => {
        const seen = navigate(ours);
        assert.deepEqual(seen, navigate(stock));
        assert.ok(seen.includes("https://%C3%A9:p@xn--bcher-kva.test/e%20f#g"));
      });

      it("writes a query in the encoding of a page that is given as bytes, as it does with whatwg-url", () => {
        const hrefs = ({ JSDOM }, head) => {
          const page = Buffer.from(`${head}<a href="/p?x=1"></a><a href="/&euro;?&euro;&#x65E5;">`);
          const { links } = new JSDOM(page, { url: "https://a.test/" }).window.document;
          return Array.from(links, (a) => a.href);
        };
        for (const head of ["", "<meta charset=shift_jis>", "<meta charset=utf-8>"])
          assert.deepEqual(hrefs(ours, head), hrefs(stock, head));
        // Earlier releases write every query in UTF-8.
        const query = major >= 29 ? "%80%26%2326085%3B" : "%E2%82%AC%E6%97%A5";
        assert.deepEqual(hrefs(ours, ""), [
          "https://a.test/p?x=1",
          `https://a.test/%E2%82%AC?${query}`,
        ]);
      });

      it("loads a page, its scripts and its requests", async () => {
        const server = await serve(({ url }, response) => {
          if (url === "/old") response.writeHead(302, { location: "a/../b/page" });
          else if (url === "/b/page") response.setHeader("content-type", "text/html");
          const bodies = {
            "/b/c%20d.js": "seen.push(new URL('e', location).pathname)",
            "/b/f?g=%C3%A9": "answered",
          };
          response.end(
            bodies[url] ??
              `<meta charset=utf-8><script src="data:text/javascript,seen=%5B1%5D"></script><script src="c d.js"></script>`,
          );
        });
        try {
          const options = { runScripts: "dangerously", resources: "usable" };
          const { window } = await ours.JSDOM.fromURL(`${server.origin}/old`, options);
          await new Promise((resolve) => window.addEventListener("load", resolve));
          assert.deepEqual([...window.seen], [1, "/b/e"]);
          assert.equal(await request(window, "f?g=é"), "answered");
          window.close();
        } finally {
          server.close();
        }
      });
    });
  }
});
