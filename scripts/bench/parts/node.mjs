import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { urlLibraries } from "../../peers/index.mjs";
import { ROOT } from "../../support/test-data.mjs";
import { drawChart } from "../chart.mjs";
import { inTurns, tabulate } from "../compare.mjs";
import { onNode, workloadsFile } from "../engines.mjs";
import { timesReport } from "../report.mjs";
import workloads from "../workloads/url.cjs";

export default function node({ rounds, inputsFile, write }) {
  const libraries = urlLibraries();
  const results = inTurns(Object.keys(libraries), rounds, (name) =>
    onNode("time", libraries[name], inputsFile, workloadsFile("url")),
  );
  const rows = tabulate(workloads, results, results["whatwg-url"][0]);
  if (write) writeFileSync(join(ROOT, "docs/performance.svg"), drawChart(rows));
  return timesReport(rows);
}
