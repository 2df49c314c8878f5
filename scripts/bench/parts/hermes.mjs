import { urlLibraries } from "../../peers/index.mjs";
import { markdownTable } from "../../table.mjs";
import { inTurns, tabulate } from "../compare.mjs";
import {
  hasEngines,
  hermesVersion,
  onHermes,
  onNode,
  prepareForHermes,
  workloadsFile,
} from "../engines.mjs";
import { LEAD_TITLES, leadCells, timesReport } from "../report.mjs";
import workloads from "../workloads/url.cjs";

export default function hermes({ rounds, inputsFile }) {
  if (!hasEngines()) return;
  const libraries = urlLibraries();
  const names = Object.keys(libraries).filter((name) => name !== "native");
  const files = Object.fromEntries(
    names.map((name) => [
      name,
      prepareForHermes(libraries[name], inputsFile, workloadsFile("url")),
    ]),
  );
  const results = inTurns(names, rounds, (name) => onHermes(files[name]));
  const reference = onNode("time", libraries["whatwg-url"], inputsFile, workloadsFile("url"));
  const rows = tabulate(workloads, results, reference);
  const version = hermesVersion();
  const summary = markdownTable([
    ["Engine", ...LEAD_TITLES],
    [`Hermes ${version}`, ...leadCells(rows)],
  ]);
  return { section: `hermes-${version}`, text: timesReport(rows), summary };
}
