// Adds up the counters, and says what has not run.

import coverage from "istanbul-lib-coverage";

/** Istanbul's coverage map, from each file's `places` and the counters of any number of programs. */
export function addUp(places, programs) {
  const files = structuredClone(places);
  for (const program of programs) {
    for (const [file, { s, f, b }] of Object.entries(program)) {
      const total = files[file];
      s.forEach((count, i) => (total.s[i] += count));
      f.forEach((count, i) => (total.f[i] += count));
      b.forEach((arms, i) => arms.forEach((count, arm) => (total.b[i][arm] += count)));
    }
  }
  return coverage.createCoverageMap(files);
}

function describeArm({ type, loc, locations }, arm) {
  // An `if` with no `else` has a second arm too, which has no place of its own.
  if (type === "if") return { ...loc.start, what: `this is never ${arm ? "false" : "true"}` };
  return { ...locations[arm].start, what: "this branch is never taken" };
}

/** The branches, functions and statements of a file that never ran: the first of each line. */
export function gapsOf({ b, branchMap, f, fnMap, s, statementMap }) {
  const unused = (counts) => Object.keys(counts).filter((key) => counts[key] === 0);
  const gaps = [
    ...Object.keys(b).flatMap((i) => unused(b[i]).map((arm) => describeArm(branchMap[i], +arm))),
    ...unused(f).map((i) => ({ ...fnMap[i].decl.start, what: "this function is never called" })),
    ...unused(s).map((i) => ({ ...statementMap[i].start, what: "this statement never runs" })),
  ];
  return gaps
    .sort((x, y) => x.line - y.line || x.column - y.column)
    .filter((gap, i) => gap.line !== gaps[i - 1]?.line);
}

/** The rows of a table with a line for each folder of lib/, one for polyfill/, and the total. */
export function summarize(map) {
  const folders = new Map();
  for (const file of map.files().sort()) {
    const [folder] = /^lib\/[^/]+(?=\/)|^polyfill/.exec(file) ?? [];
    if (!folder) continue;
    if (!folders.has(folder)) folders.set(folder, coverage.createCoverageSummary());
    folders.get(folder).merge(map.fileCoverageFor(file).toSummary());
  }
  const cell = ({ covered, total, pct }) => `${pct}% (${covered}/${total})`;
  return [...folders, ["All", map.getCoverageSummary()]].map(([name, summary]) => [
    name,
    ...[summary.branches, summary.functions, summary.statements].map(cell),
  ]);
}
