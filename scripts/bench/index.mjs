// Times us beside the peers. Usage: npm run bench -- [--rounds N] [--links FILE] [--only PART] [--write]
// The parts are node, costs, hermes and query. --write puts the results in docs/performance.md.

import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { replaceSection } from "../docs.mjs";
import { urlLibraries } from "../peers/index.mjs";
import queryLibraries from "../peers/query-libraries.cjs";
import { ROOT } from "../test-data.mjs";
import { drawChart } from "./chart.mjs";
import { inTurns, OURS, tabulate } from "./compare.mjs";
import { hasHermes, onHermes, onNode, prepareForHermes } from "./engines.mjs";
import { makeInputs } from "./links.mjs";
import { costsReport, timesReport } from "./report.mjs";
import workloads from "./workloads.cjs";

const { values: options } = parseArgs({
  options: {
    rounds: { type: "string", default: "5" },
    links: { type: "string" },
    only: { type: "string" },
    write: { type: "boolean" },
  },
});
const rounds = Number(options.rounds);
if (!(rounds >= 1)) throw new Error("--rounds takes a number from 1 up");

const inputs = await makeInputs(options.links);
const inputsFile = join(ROOT, ".cache/bench/inputs.txt");
mkdirSync(join(inputsFile, ".."), { recursive: true });
writeFileSync(inputsFile, JSON.stringify(inputs));

const libraries = urlLibraries();
const names = Object.keys(libraries);
const runOnNode = (task) => (name) => onNode(task, libraries[name], inputsFile);

const PARTS = {
  node() {
    const results = inTurns(names, rounds, runOnNode("url"));
    const rows = tabulate(workloads.url, results, results["whatwg-url"][0]);
    if (options.write) writeFileSync(join(ROOT, "docs/performance.svg"), drawChart(rows));
    return timesReport(rows);
  },

  costs() {
    return costsReport(
      inTurns(names, rounds, runOnNode("memory")),
      inTurns(names, rounds * 3, runOnNode("start")),
      inTurns([OURS], rounds * 3, runOnNode("install"))[OURS],
    );
  },

  hermes() {
    if (!hasHermes()) return console.error("Hermes is not installed: see docs/testing.md");
    const files = Object.fromEntries(
      names
        .filter((name) => name !== "native")
        .map((name) => [name, prepareForHermes(libraries[name], inputsFile)]),
    );
    const results = inTurns(Object.keys(files), rounds, (name) => onHermes(files[name]));
    return timesReport(tabulate(workloads.url, results, runOnNode("url")("whatwg-url")));
  },

  query() {
    const results = inTurns(Object.keys(queryLibraries), rounds, (name) =>
      onNode("query", name, inputsFile),
    );
    return timesReport(tabulate(workloads.query, results, results.qs[0]));
  },
};

if (options.only && !Object.hasOwn(PARTS, options.only))
  throw new Error(`--only takes one of: ${Object.keys(PARTS).join(", ")}`);

const sections = {
  machine: () =>
    `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}; ` +
    `${inputs.absolute.length.toLocaleString("en")} distinct links; the median of ${rounds} rounds.`,
  ...(options.only ? { [options.only]: PARTS[options.only] } : PARTS),
};
for (const [name, measure] of Object.entries(sections)) {
  const report = measure();
  if (report === undefined) continue;
  console.log(`## ${name}\n\n${report}\n`);
  if (options.write) replaceSection("performance.md", name, report);
}
