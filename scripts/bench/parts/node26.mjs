import { label, urlLibraries } from "../../peers/index.mjs";
import { inTurns, OURS, tabulate } from "../compare.mjs";
import { hasEngines, NODE_26, onNode, workloadsFile } from "../engines.mjs";
import { timesReport } from "../report.mjs";
import workloads from "../workloads/url.cjs";

export default function node26({ rounds, inputsFile }) {
  if (!hasEngines()) return;
  const libraries = urlLibraries();
  const run = (name) => onNode("time", libraries[name], inputsFile, workloadsFile("url"), NODE_26);
  const results = inTurns([OURS, "native", "whatwg-url-minimum"], rounds, run);
  const rows = tabulate(workloads, results, run("whatwg-url"));
  return timesReport(rows, (name) => (name === "native" ? "Node 26" : label(name)));
}
