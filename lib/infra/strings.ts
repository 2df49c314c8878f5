// What ES5 lacks for working with code points.

import { codeUnitAt } from "./char.js";

const NON_ASCII = /[\u0080-\uffff]/;
const SURROGATE = /[\ud800-\udfff]/;

export function isASCIIString(input: string): boolean {
  return !NON_ASCII.test(input);
}

/** The code point that starts at `index`. A lone surrogate is returned as it is. */
export function codePointAt(input: string, index: number): number {
  const lead = codeUnitAt(input, index);
  if (lead < 0xd800 || lead > 0xdbff) return lead;
  const trail = codeUnitAt(input, index + 1);
  return trail >= 0xdc00 && trail <= 0xdfff ? (lead - 0xd7c0) * 0x400 + trail - 0xdc00 : lead;
}

export function fromCodePoint(codePoint: number): string {
  return codePoint <= 0xffff
    ? String.fromCharCode(codePoint)
    : String.fromCharCode(0xd7c0 + (codePoint >> 10), 0xdc00 + (codePoint & 0x3ff));
}

/** `apply` overflows near 250 arguments on MuJS. */
const enum Arguments {
  Max = 64,
}

export function fromCodeUnits(units: number[]): string {
  if (units.length <= Arguments.Max) return String.fromCharCode.apply(null, units);
  const middle = units.length >> 1;
  return fromCodeUnits(units.slice(0, middle)) + fromCodeUnits(units.slice(middle));
}

export function fromCodePoints(codePoints: readonly number[]): string {
  let output = "";
  for (const codePoint of codePoints) output += fromCodePoint(codePoint);
  return output;
}

/** https://infra.spec.whatwg.org/#javascript-string-convert */
export function toScalarValueString(input: string): string {
  if (!SURROGATE.test(input)) return input;
  return input.replace(/[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g, (match) =>
    match[1] ? match : "\ufffd",
  );
}

/** The index of the first `search` from `start` and before `end`, or `end` if there is none. */
export function indexBefore(input: string, search: string, start: number, end: number): number {
  const index = "".indexOf.call(input, search, start);
  return index < 0 || index > end ? end : index;
}
