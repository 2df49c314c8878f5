// Normalization Form C (https://www.unicode.org/reports/tr15/) for text that has been through the
// IDNA mapping. That mapping removes every singleton and excluded composite, so one table of
// primary composites serves both to decompose and to compose.

import { Char } from "../infra/char.js";
import { signed, unpack, unpackAscending } from "./packing.js";
import { combiningClassOf, propertiesOf, Property } from "./properties.js";
import { COMPOSITES, COMPOSITE_FIRSTS, COMPOSITE_SECONDS } from "./tables.generated.js";

/** The Unicode Standard, section 3.12, "Conjoining Jamo Behavior". */
const enum Hangul {
  SBase = 0xac00,
  LBase = 0x1100,
  VBase = 0x1161,
  TBase = 0x11a7,
  LCount = 19,
  VCount = 21,
  TCount = 28,
  SCount = LCount * VCount * TCount,
}

interface CompositionTable {
  pairs: Record<number, [number, number] | undefined>;
  composites: Record<string, number | undefined>;
}

let table: CompositionTable | undefined;

function unpackTable(): CompositionTable {
  const result: CompositionTable = { pairs: {}, composites: {} };
  const firsts = unpack(COMPOSITE_FIRSTS);
  const seconds = unpack(COMPOSITE_SECONDS);
  let first = 0;
  let second = 0;
  unpackAscending(COMPOSITES).forEach((composite, i) => {
    first += signed(firsts[i]);
    second += signed(seconds[i]);
    result.pairs[composite] = [first, second];
    result.composites[`${first},${second}`] = composite;
  });
  return result;
}

/** Returns `input` itself when a quick check shows that it is already normalized. */
export function toNFC(input: number[]): number[] {
  for (const codePoint of input) {
    // Both `MayCompose` and the combining class lie at or above this bit.
    if (codePoint > Char.Delete && propertiesOf(codePoint) >= Property.MayCompose) {
      table ||= unpackTable();
      const decomposed: number[] = [];
      for (const each of input) decompose(each, decomposed, table);
      return compose(decomposed, table);
    }
  }
  return input;
}

/**
 * Appends a canonical decomposition in canonical order. Hangul syllables stay whole, since they
 * would only be put together again. The limit on a domain's length bounds the insertion sort.
 */
function decompose(codePoint: number, output: number[], table: CompositionTable): void {
  const pair = table.pairs[codePoint];
  if (pair) {
    decompose(pair[0], output, table);
    decompose(pair[1], output, table);
    return;
  }
  const combiningClass = combiningClassOf(codePoint);
  let i = output.length;
  for (; combiningClass > 0 && i > 0 && combiningClassOf(output[i - 1]) > combiningClass; i--) {
    output[i] = output[i - 1];
  }
  output[i] = codePoint;
}

/** The Unicode Standard, section 3.11, "Canonical Composition Algorithm". */
function compose(input: number[], table: CompositionTable): number[] {
  const output: number[] = [];
  let starter = -1;
  let lastClass = 0;
  for (const codePoint of input) {
    const combiningClass = combiningClassOf(codePoint);
    const reaches = starter >= 0 && (starter === output.length - 1 || lastClass < combiningClass);
    const composite = reaches && primaryComposite(output[starter], codePoint, table);
    if (composite) {
      output[starter] = composite;
    } else {
      if (combiningClass === 0) starter = output.length;
      lastClass = combiningClass;
      output.push(codePoint);
    }
  }
  return output;
}

function primaryComposite(
  first: number,
  second: number,
  table: CompositionTable,
): number | undefined {
  const l = first - Hangul.LBase;
  const v = second - Hangul.VBase;
  if (l >= 0 && l < Hangul.LCount && v >= 0 && v < Hangul.VCount) {
    return Hangul.SBase + (l * Hangul.VCount + v) * Hangul.TCount;
  }
  const s = first - Hangul.SBase;
  const t = second - Hangul.TBase;
  if (s >= 0 && s < Hangul.SCount && s % Hangul.TCount === 0 && t > 0 && t < Hangul.TCount) {
    return first + t;
  }
  return table.composites[`${first},${second}`];
}
