import { urlLibraries } from "../../peers/index.mjs";
import { inTurns, OURS } from "../compare.mjs";
import { onNode } from "../engines.mjs";
import { costsReport } from "../report.mjs";

export default function costs({ rounds, inputsFile }) {
  const libraries = urlLibraries();
  const names = Object.keys(libraries);
  const run = (task) => (name) => onNode(task, libraries[name], inputsFile);
  return costsReport(
    inTurns(names, rounds, run("memory")),
    // The slowest libraries take over a minute for this, and its result hardly varies.
    inTurns(names, 1, run("peak")),
    inTurns(names, rounds * 3, run("start")),
    inTurns([OURS], rounds * 3, run("install"))[OURS],
  );
}
