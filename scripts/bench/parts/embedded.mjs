// The URL workloads on three small interpreters, as one line for each.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@swc/core";
import { label, urlLibraries } from "../../peers/index.mjs";
import { ENGINES } from "../../support/engines.mjs";
import { markdownTable } from "../../table.mjs";
import { geometricMean, inTurns, median, OURS, tabulate } from "../compare.mjs";
import { bundle, onNode, onShell, saveInputs, saveScript, workloadsFile } from "../engines.mjs";
import { whole } from "../report.mjs";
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
  return saveScript(`embedded-${name}`, program.replace(/[^\0-\x7f]/g, escapeUnit));
}

function escapeUnit(unit) {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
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

  const lines = (process.env.E?.split(",") ?? ["QuickJS", "Duktape", "goja"])
    .filter((title) => ENGINES[title].command)
    .map((title) => {
      // QuickJS takes each library as it is.
      const compile = title === "QuickJS" ? String : toES5;
      const files = Object.fromEntries(
        [OURS, ...PEERS].map((name) => [name, prepare(name, libraries[name], inputs, compile)]),
      );
      const runs = inTurns(Object.keys(files), rounds, (name) =>
        onShell(ENGINES[title], files[name]),
      );
      const results = Object.fromEntries(
        Object.entries(runs).map(([name, each]) => [name, each.map((run) => run?.rows)]),
      );
      const rows = tabulate(workloads, results, reference);
      if (process.env.DEBUG)
        console.log(
          rows
            .map(
              (r) =>
                `${r.speedUp.toFixed(2)} ${Object.values(r.times).map(whole).join(" ")} ${r.title}`,
            )
            .join("\n"),
        );
      const leads = rows.map((row) => row.speedUp).filter(Number.isFinite);
      return [
        title,
        PEERS.filter((name) => runs[name][0])
          .map(label)
          .join(", "),
        whole(geometricMean(rows.map((row) => row.times[OURS]))),
        geometricMean(leads).toFixed(2),
        Math.min(...leads).toFixed(2),
        whole(median(runs[OURS].map((run) => run.loadTime))),
      ];
    });
  return markdownTable([
    [
      "Engine",
      "Peers that load",
      "Our mean, ns",
      "Mean lead",
      "Least lead",
      "To the first URL, ms",
    ],
    ...lines,
  ]);
}
