// The IDNA Mapping Table (https://www.unicode.org/reports/tr46/#IDNA_Mapping_Table) joined with the
// properties of the valid code points, as runs of code points. `scripts/unicode/runs.mjs` packs it.

import { reader, signed } from "./packing.js";
import { Bidi, Property } from "./properties.js";
import { PROPERTIES, RUNS, TARGETS } from "./tables.generated.js";

/** A run is packed as (length - 1) × `Count` + kind. */
const enum Kind {
  /** Valid, with the properties of the last valid run. */
  Valid,
  /** Valid, with the next value of `PROPERTIES`. */
  ValidAnew,
  Disallowed,
  Ignored,
  MappedToOne,
  /** The next number of `RUNS` says to how many. */
  MappedToMore,
  Count,
}

/** An index by block, for the first two planes, makes a look-up a short walk. */
const enum Block {
  Shift = 4,
  Last = 0x1ffff >> Shift,
}

/** Room for the arrays below. Growing them instead takes V8 longer than all the rest of unpacking. */
const enum Room {
  Runs = 8000,
  Mappings = 11000,
}

const nextRun = /*#__PURE__*/ reader(RUNS);
const nextProperties = /*#__PURE__*/ reader(PROPERTIES);
const nextTarget = /*#__PURE__*/ reader(TARGETS);

/** The code point after each run. */
const ends: number[] = [];
/** Each run's properties; or, for one that is mapped or ignored, ~ its index in `mappings`. */
const entries: number[] = [];
/** A count, then that many targets. The last is relative to the code point that is mapped. */
const mappings: number[] = [];
/** The run in which each block starts. */
const blocks: number[] = [];

/** How many code points are unpacked, and how much of the arrays that fills. */
let unpacked = 0;
let runCount = 0;
let mappingsEnd = 0;
let properties: number;
/** A target is packed as its difference from the last one at the same place in a mapping. */
const previous: number[] = [];

function unpackRun(): void {
  if (runCount === 0) {
    ends.length = entries.length = Room.Runs;
    mappings.length = Room.Mappings;
  }
  const packed = nextRun();
  const kind = packed % Kind.Count;
  if (kind === Kind.ValidAnew) properties = nextProperties();
  entries[runCount] =
    kind < Kind.Disallowed ? properties : kind > Kind.Disallowed ? ~mappingsEnd : Bidi.Invalid;
  if (kind > Kind.Disallowed) {
    const count = kind === Kind.MappedToMore ? nextRun() : kind - Kind.Ignored;
    mappings[mappingsEnd++] = count;
    for (let i = 1; i <= count; i++) {
      const place = count > 1 ? i : 0;
      previous[place] = (previous[place] | 0) + signed(nextTarget());
      mappings[mappingsEnd++] = previous[place] - (i === count ? unpacked : 0);
    }
  }
  unpacked += (packed - kind) / Kind.Count + 1;
  while (blocks.length <= Block.Last && blocks.length << Block.Shift < unpacked)
    blocks.push(runCount);
  ends[runCount++] = unpacked;
}

/** The properties of a code point, or a negative number if it is mapped or ignored. */
function entryOf(codePoint: number): number {
  // Only as far as is needed: most scripts lie near the start.
  while (unpacked <= codePoint) unpackRun();
  let run = blocks[Math.min(codePoint >> Block.Shift, Block.Last)];
  while (ends[run] <= codePoint) run++;
  return entries[run];
}

export function propertiesOf(codePoint: number): number {
  const entry = entryOf(codePoint);
  return entry < 0 ? Bidi.Invalid : entry;
}

export function combiningClassOf(codePoint: number): number {
  return propertiesOf(codePoint) >> Property.CombiningClassShift;
}

/** Appends what a code point maps to. One that is valid or disallowed stays as it is. */
export function appendMapping(codePoint: number, output: number[]): void {
  const index = ~entryOf(codePoint);
  if (index < 0) output.push(codePoint);
  else
    for (let i = 1, count = mappings[index]; i <= count; i++)
      output.push(mappings[index + i] + (i === count ? codePoint : 0));
}
