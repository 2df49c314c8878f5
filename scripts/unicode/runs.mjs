// The columns that `lib/idna/table.ts` reads.

import assert from "node:assert/strict";
import { zigzag } from "./packing.mjs";
import { parseCodePoints } from "./ucd.mjs";

const [VALID, VALID_ANEW, DISALLOWED, IGNORED, MAPPED_TO_ONE, MAPPED_TO_MORE, KINDS] = [
  0, 1, 2, 3, 4, 5, 6,
];

export function isValid([status]) {
  return status === "valid" || status === "deviation";
}

/** The library spells out these facts, so a new version of Unicode must not change them unseen. */
function assertAssumptions(mapping) {
  const deviations = mapping.flatMap(([status, to], c) =>
    status === "deviation" ? [[c, to]] : [],
  );
  assert.deepEqual(deviations, [
    [0xdf, "0073 0073"],
    [0x3c2, "03C3"],
    [0x200c, ""],
    [0x200d, ""],
  ]);
  for (let c = 0; c < 0x80; c++)
    assert.equal(mapping[c][0], c >= 0x41 && c <= 0x5a ? "mapped" : "valid");
}

/** Whether a code point belongs to a run. Along a mapped run, the last target rises. */
function continues(run, { start, kind, properties, targets }) {
  if (run?.kind !== kind || run.properties !== properties || run.targets.length !== targets.length)
    return false;
  return targets.every(
    (target, i) => target === run.targets[i] + (i === targets.length - 1 ? start - run.start : 0),
  );
}

function findRuns(mapping, propertiesOf) {
  const runs = [];
  mapping.forEach((fields, start) => {
    const targets = fields[0] === "mapped" ? parseCodePoints(fields[1]) : [];
    const mapped = [IGNORED, MAPPED_TO_ONE][targets.length] ?? MAPPED_TO_MORE;
    const kind = isValid(fields) ? VALID : fields[0] === "disallowed" ? DISALLOWED : mapped;
    const run = {
      start,
      kind,
      targets,
      properties: kind === VALID ? propertiesOf(start) : undefined,
      length: 1,
    };
    if (continues(runs.at(-1), run)) runs.at(-1).length++;
    else runs.push(run);
  });
  return runs;
}

export function runColumns(mapping, propertiesOf) {
  assertAssumptions(mapping);
  const columns = { RUNS: [], PROPERTIES: [], TARGETS: [] };
  const previous = [];
  for (const { kind, length, properties, targets } of findRuns(mapping, propertiesOf)) {
    const isAnew = kind === VALID && properties !== columns.PROPERTIES.at(-1);
    columns.RUNS.push((length - 1) * KINDS + (isAnew ? VALID_ANEW : kind));
    if (isAnew) columns.PROPERTIES.push(properties);
    if (kind === MAPPED_TO_MORE) columns.RUNS.push(targets.length);
    targets.forEach((target, i) => {
      const place = kind === MAPPED_TO_MORE ? i + 1 : 0;
      columns.TARGETS.push(zigzag(target - (previous[place] ?? 0)));
      previous[place] = target;
    });
  }
  return columns;
}
