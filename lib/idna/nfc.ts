// Normalization Form C (https://www.unicode.org/reports/tr15/) for text that has been through the
// IDNA mapping. That mapping removes every singleton and excluded composite, so one table of
// primary composites serves both to decompose and to compose.

import { reader, signed } from "./packing.js";
import { Property } from "./properties.js";
import { combiningClassOf, propertiesOf } from "./table.js";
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

/** The two parts of each primary composite, and each composite by its second and first part. */
const parts: Record<number, [number, number] | undefined> = {};
let composites: Record<number, Record<number, number | undefined> | undefined> | undefined;

/** Each column holds differences from the row before. A gap of zero ends the table. */
function unpackTable(): void {
  const nextGap = reader(COMPOSITES);
  const nextFirst = reader(COMPOSITE_FIRSTS);
  const nextSecond = reader(COMPOSITE_SECONDS);
  composites = {};
  for (let gap, composite = 0, first = 0, second = 0; (gap = nextGap());) {
    composite += gap;
    first += signed(nextFirst());
    second += signed(nextSecond());
    parts[composite] = [first, second];
    (composites[second] ||= {})[first] = composite;
  }
}

export function toNFC(input: readonly number[]): number[] {
  if (!composites) unpackTable();
  const decomposed: number[] = [];
  for (const codePoint of input) decompose(codePoint, decomposed);
  return compose(decomposed);
}

/**
 * Appends a canonical decomposition in canonical order. Hangul syllables stay whole, since they
 * would only be put together again. The limit on a domain's length bounds the insertion sort.
 */
function decompose(codePoint: number, output: number[]): void {
  const pair = parts[codePoint];
  if (pair) {
    decompose(pair[0], output);
    decompose(pair[1], output);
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
function compose(input: number[]): number[] {
  const output: number[] = [];
  let starter = -1;
  let lastClass = 0;
  for (const codePoint of input) {
    const properties = propertiesOf(codePoint);
    const combiningClass = properties >> Property.CombiningClassShift;
    const reaches = starter >= 0 && (starter === output.length - 1 || lastClass < combiningClass);
    const composite =
      reaches && properties & Property.MayCompose && primaryComposite(output[starter], codePoint);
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

function primaryComposite(first: number, second: number): number | undefined {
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
  return composites![second]?.[first];
}
