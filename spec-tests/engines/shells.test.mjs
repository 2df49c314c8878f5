// The minified script on every engine that runs from a command line.

import assert from "node:assert/strict";
import { join } from "node:path";
import { URL, URLSearchParams } from "../../dist/index.mjs";
import {
  generateAbsoluteURL,
  generateAssignment,
  generateQuery,
  generateReference,
} from "../../build/lib/conformance/diff/generate.js";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { describeWithData } from "../support/data.mjs";
import { repeat } from "../support/seeded.mjs";
import { expectedWPTResult, readWPTData } from "../support/wpt-data.mjs";
import { ENGINES, NJS } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { casesFor, evaluate, SCRIPT, source, toLiteral } from "./programs.mjs";

const CORE_JS = join(ROOT, "node_modules/core-js");
const OURS = "EvergreenURL.URL, EvergreenURL.URLSearchParams";
const PARAMS_CHECKS = source("spec-tests/support/params-checks.cjs");

/** ES5, since its text is run on each engine. */
function runGenerated(URL, cases) {
  return cases.map(function (item) {
    var url = URL.parse(item[0], item[1]) || URL.parse(item[1]);
    if (!url) return null;
    if (item[2] !== "href") url[item[2]] = item[3];
    return [url.href, url.origin, String(url.searchParams)].join(" ");
  });
}

function runQueries(URLSearchParams, queries) {
  return queries.map(function (query) {
    var params = new URLSearchParams(query);
    var seen = [String(params)];
    params.forEach(function (value, name) {
      seen.push(name, value);
    });
    return seen;
  });
}

// Hermes decodes with its built-in. These reach each edge of UTF-8's ranges.
const BYTES = "00 25 41 7f 80 8F 90 9f A0 bf c0 C1 c2 df e0 E1 ed ee ef f0 f1 f4 f5 ff".split(" ");
const queries = BYTES.flatMap((first) =>
  BYTES.map((second) =>
    ["", "%80", "%80%bf", "%41"].map((rest) => `%${first}%${second}${rest}`).join("&"),
  ),
);
repeat(1000, (random) => queries.push(generateQuery(random)));

const generated = [];
repeat(3000, (random) =>
  generated.push([
    generateReference(random),
    generateAbsoluteURL(random),
    ...generateAssignment(random),
  ]),
);

for (const [name, engine] of Object.entries({ ...ENGINES, njs: NJS })) {
  const fit = (cases) => casesFor(engine, cases);

  describeWith(engine.command, name, () => {
    describeWithData("the WPT data", () => {
      it("passes", async () => {
        const all = readWPTData();
        // Debian's goja is given them all, since none meets a fault of its own.
        const data =
          engine === NJS
            ? { parse: fit(all.parse), setters: fit(all.setters), hosts: fit(all.hosts) }
            : all;
        const expected = expectedWPTResult(all);
        for (const suite of Object.keys(data))
          expected[suite] -= all[suite].length - data[suite].length;
        const parts = [SCRIPT, source("spec-tests/support/wpt-checks.cjs")];
        assert.deepEqual(
          await evaluate(engine, parts, `runWPT(EvergreenURL.URL, ${toLiteral(data)})`),
          expected,
        );
      });
    });

    it("passes the URLSearchParams checks, in full and lite", async () => {
      for (const script of [SCRIPT, source("dist/polyfill.lite.min.js")]) {
        assert.deepEqual(
          await evaluate(engine, [script, PARAMS_CHECKS], `runParamsChecks(${OURS})`),
          { count: 37, failed: [] },
        );
      }
    });

    it("gives this Node's results for generated URLs", async () => {
      const results = await evaluate(
        engine,
        [SCRIPT],
        `(${runGenerated})(EvergreenURL.URL, ${toLiteral(fit(generated))})`,
      );
      assert.deepEqual(results, runGenerated(URL, fit(generated)));
    });

    it("gives this Node's results for generated queries", async () => {
      assert.deepEqual(
        await evaluate(
          engine,
          [SCRIPT],
          `(${runQueries})(EvergreenURL.URLSearchParams, ${toLiteral(fit(queries))})`,
        ),
        runQueries(URLSearchParams, fit(queries)),
      );
    });

    it("reads a deeply frozen URL, and refuses to change it", async () => {
      const code = `var url = harden(new EvergreenURL.URL("https://h.test/?a=1"));
        try { url.searchParams.append("b", "2") } catch (error) { var refusal = error.name }`;
      assert.deepEqual(
        await evaluate(
          engine,
          [SCRIPT, source("spec-tests/support/harden.cjs"), code],
          "[url.hostname, url.searchParams === url.searchParams, refusal, String(url.searchParams), url.href]",
        ),
        ["h.test", true, "TypeError", "a=1", "https://h.test/?a=1"],
      );
    });

    it("keeps a deeply frozen query object and its URL in step", async () => {
      const code = `var url = new EvergreenURL.URL("https://h.test/");
        url.searchParams.append("a", "1");
        try { harden(url.searchParams).append("b", "2") } catch (error) {}`;
      const parts = [SCRIPT, source("spec-tests/support/harden.cjs"), code];
      const both = await evaluate(engine, parts, 'url.search + " " + url.searchParams');
      assert.equal(both, "?a=1 a=1");
    });

    it("takes URLs of 200 kB", async () => {
      assert.deepEqual(
        await evaluate(
          engine,
          [SCRIPT, source("spec-tests/support/long-checks.cjs")],
          `runLongChecks(${OURS})`,
        ),
        [],
      );
    });
  });
}

describeWith(ENGINES["Node 0.10"].command, "a Symbol polyfill on Node 0.10", () => {
  it("is used if it was loaded first", async () => {
    const polyfill = ["symbol", "array/from", "map"].map(
      (name) => `require(${JSON.stringify(join(CORE_JS, "es", name))})`,
    );
    const params = 'new URLSearchParams(new Map([["a", "1"]]))';
    const results = await evaluate(
      ENGINES["Node 0.10"],
      [...polyfill, SCRIPT, PARAMS_CHECKS],
      `[Array.from(${params}), Array.from(${params}.keys()), runParamsChecks(${OURS}).failed]`,
    );
    assert.deepEqual(results, [[["a", "1"]], ["a"], []]);
  });
});

describeWith(ENGINES["Node 0.10"].command, "a polyfill of the sticky flag on Node 0.10", () => {
  for (const modules of [
    ["sticky"],
    ["constructor", "sticky"],
    ["constructor", "exec", "sticky", "test"],
  ]) {
    it(`changes no result, with core-js's ${modules.join(", ")}`, async () => {
      const polyfill = modules.map(
        (name) => `require(${JSON.stringify(join(CORE_JS, `modules/es.regexp.${name}`))})`,
      );
      const results = await evaluate(
        ENGINES["Node 0.10"],
        [...polyfill, SCRIPT],
        `(${runGenerated})(EvergreenURL.URL, ${toLiteral(generated)})`,
      );
      assert.deepEqual(results, runGenerated(URL, generated));
    });
  }
});
