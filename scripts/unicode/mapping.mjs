// The columns that `lib/idna/mapping.ts` reads.

import assert from "node:assert/strict";
import { differences, zigzag } from "./packing.mjs";
import { parseCodePoints } from "./ucd.mjs";

const VALID = 0;
const DISALLOWED = 1;
const MAPPED = 2;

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

function continues(run, codePoint, kind, targets) {
  if (run?.kind !== kind) return false;
  const last = targets.length - 1;
  return targets.every(
    (target, i) => target === run.targets[i] + (i === last ? codePoint - run.start : 0),
  );
}

export function mappingColumns(mapping) {
  assertAssumptions(mapping);
  const runs = [];
  mapping.forEach((fields, start) => {
    const targets = fields[0] === "mapped" ? parseCodePoints(fields[1]) : [];
    const kind = isValid(fields)
      ? VALID
      : fields[0] === "disallowed"
        ? DISALLOWED
        : MAPPED + targets.length;
    if (!continues(runs.at(-1), start, kind, targets)) runs.push({ start, kind, targets });
  });

  const previous = [];
  return {
    MAPPING_STARTS: differences(runs.map((run) => run.start)),
    MAPPING_KINDS: runs.map((run) => run.kind),
    MAPPING_TARGETS: runs.flatMap((run) =>
      run.targets.map((target, i) => {
        const difference = target - (previous[i] ?? 0);
        previous[i] = target;
        return zigzag(difference);
      }),
    ),
  };
}
