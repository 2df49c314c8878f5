// https://www.unicode.org/reports/tr46/#IDNA_Mapping_Table

import { Char } from "../infra/char.js";
import { codePointAt } from "../infra/strings.js";
import { findRun, signed, unpack, unpackAscending } from "./packing.js";
import { MAPPING_KINDS, MAPPING_STARTS, MAPPING_TARGETS } from "./tables.generated.js";

/** A run of kind `Mapped + n` maps to n code points, so "ignored" is `Mapped + 0`. */
const enum Kind {
  Valid,
  Disallowed,
  Mapped,
}

interface MappingTable {
  starts: number[];
  kinds: number[];
  /** What the first code point of each mapped run maps to. Along a run, the last target rises. */
  targets: number[];
  /** Where each run's entry in `targets` begins. */
  offsets: number[];
}

let table: MappingTable | undefined;

function unpackTable(): MappingTable {
  const kinds = unpack(MAPPING_KINDS);
  const targets = unpack(MAPPING_TARGETS);
  const offsets: number[] = [];
  // A target is stored as its difference from the last one at the same place in a mapping.
  const previous: number[] = [];
  let offset = 0;
  for (const kind of kinds) {
    offsets.push(offset);
    for (let i = 0; i < kind - Kind.Mapped; i++, offset++) {
      targets[offset] = previous[i] = (previous[i] | 0) + signed(targets[offset]);
    }
  }
  return { starts: unpackAscending(MAPPING_STARTS), kinds, targets, offsets };
}

/** Whether the status of a code point is "valid" or "deviation". */
export function isValidOrDeviation(codePoint: number): boolean {
  const { starts, kinds } = (table ||= unpackTable());
  return kinds[findRun(starts, codePoint)] === Kind.Valid;
}

/**
 * https://www.unicode.org/reports/tr46/#ProcessingStepMap
 *
 * Returns null as soon as the result has more than `limit` code points.
 */
export function mapDomain(domain: string, transitional: boolean, limit: number): number[] | null {
  const output: number[] = [];
  for (let i = 0, length = domain.length; i < length; i++) {
    const c = codePointAt(domain, i);
    if (c <= Char.Delete) {
      output.push(c >= Char.UpperA && c <= Char.UpperZ ? c - Char.UpperA + Char.LowerA : c);
    } else if (!transitional || !mapDeviation(c, output)) {
      if (c > 0xffff) i++;
      mapCodePoint(c, output);
    }
    if (output.length > limit) return null;
  }
  return output;
}

function mapCodePoint(codePoint: number, output: number[]): void {
  const { starts, kinds, targets, offsets } = (table ||= unpackTable());
  const run = findRun(starts, codePoint);
  const count = kinds[run] - Kind.Mapped;
  if (count < 0) output.push(codePoint);
  for (let i = 0; i < count; i++) {
    output.push(targets[offsets[run] + i] + (i === count - 1 ? codePoint - starts[run] : 0));
  }
}

/** Transitional processing of the four deviations, which the table lists as valid, and of ẞ. */
function mapDeviation(c: number, output: number[]): boolean {
  if (c === Char.SharpS || c === Char.CapitalSharpS) output.push(0x73, 0x73);
  else if (c === Char.FinalSigma) output.push(0x3c3);
  else return c === Char.ZeroWidthNonJoiner || c === Char.ZeroWidthJoiner;
  return true;
}
