// The URL workloads on three small interpreters.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@swc/core";
import { escapeCodeUnits } from "../../../build/lib/conformance/escape.js";
import { urlLibraries } from "../../peers/index.mjs";
import { ENGINES } from "../../support/engines.mjs";
import { markdownTable } from "../../table.mjs";
import { inTurns, median, OURS, tabulate } from "../compare.mjs";
import { bundle, onNode, onShell, saveInputs, saveScript, workloadsFile } from "../engines.mjs";
import { LEAD_TITLES, leadCells, timesReport, whole } from "../report.mjs";
import workloads from "../workloads/url.cjs";

/** These engines are slow enough that all the inputs would take minutes. */
const ITEMS = 200;

const PEERS = ["whatwg-url-minimum", "react-native-url-polyfill", "core-js"];

function toES5(script) {
  const options = {
    isModule: false,
    env: { targets: { ie: "9" }, exclude: ["transform-typeof-symbol", "transform-instanceof"] },
    jsc: { output: { charset: "ascii" } },
  };
  return transformSync(script, options).code;
}

/** The library is given to the engine as text, so that the time to load it includes compiling. */
function prepare(name, library, inputs, compile) {
  const source = compile(bundle(`globalThis.lib = require(${JSON.stringify(library)});`));
  const commonJS = (file) =>
    `(function (module) { ${readFileSync(file, "utf8")}; return module.exports; })({})`;
  const program = `var source = ${JSON.stringify(source)};
    var start = Date.now();
    Function(source)();
    new lib.URL("https://example.com/");
    var loadTime = Date.now() - start;
    var measure = ${commonJS(join(import.meta.dirname, "../measure.cjs"))};
    var rows = measure(lib, ${commonJS(workloadsFile("url"))}, JSON.parse(${JSON.stringify(JSON.stringify(inputs))}), Date.now);
    print(JSON.stringify({ loadTime: loadTime, rows: rows }));`;
  return saveScript(`embedded-${name}`, program.replace(/[^\0-\x7f]/g, escapeCodeUnits));
}

/** The workloads' rows on one engine, and our time from loading to the first URL. */
function measureOn(title, { rounds, inputs, libraries, reference }) {
  // QuickJS takes each library as it is.
  const compile = title === "QuickJS" ? String : toES5;
  const names = [OURS, ...PEERS];
  const files = Object.fromEntries(
    names.map((name) => [name, prepare(name, libraries[name], inputs, compile)]),
  );
  const runs = inTurns(names, rounds, (name) => onShell(ENGINES[title], files[name]));
  const results = Object.fromEntries(
    names.map((name) => [name, runs[name].map((run) => run?.rows)]),
  );
  const rows = tabulate(workloads, results, reference);
  return { title, rows, loadTime: median(runs[OURS].map((run) => run.loadTime)) };
}

export default function embedded({ rounds, inputs: all }) {
  const inputs = Object.fromEntries(
    Object.entries(all).map(([name, items]) => [name, items.slice(0, ITEMS)]),
  );
  const libraries = urlLibraries();
  const reference = onNode(
    "time",
    libraries["whatwg-url"],
    saveInputs("few", inputs),
    workloadsFile("url"),
  );
  const engines = ["QuickJS", "Duktape", "goja"]
    .filter((title) => ENGINES[title].command)
    .map((title) => measureOn(title, { rounds, inputs, libraries, reference }));

  const summary = markdownTable([
    ["Engine", ...LEAD_TITLES, "To the first URL, ms"],
    ...engines.map(({ title, rows, loadTime }) => [title, ...leadCells(rows), whole(loadTime)]),
  ]);
  const tables = engines.map(({ title, rows }) => `${title}\n\n${timesReport(rows)}`);
  return { text: [...tables, summary].join("\n\n"), summary };
}
