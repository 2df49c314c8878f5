// What ES5 lacks for working with code points.

import { isSurrogate } from "./char.js";
import { Length } from "./tuning.js";

// Both also find NUL, since XS misreads a negated class that holds it.
const NON_ASCII = /[^\x01-\x7f]/;
/** This finds U+E000 to U+FFFF too. goja misreads a pattern that names a surrogate. */
const MAY_HAVE_SURROGATE = /[^\x01-\ud7ff]/;

/** Where it exists, it saves a tenth of the time to build a form. */
const IS_WELL_FORMED = /*#__PURE__*/ (() =>
  (String.prototype as { isWellFormed?(): boolean }).isWellFormed)();

export function isASCIIString(input: string): boolean {
  if (!NON_ASCII.test(input)) return true;
  return input.indexOf("\0") >= 0 && !NON_ASCII.test(input.replace(/\x00/g, ""));
}

/** The code point that starts at `index`. A lone surrogate is returned as it is. */
export function codePointAt(input: string, index: number): number {
  const lead = input.charCodeAt(index);
  if (lead < 0xd800 || lead > 0xdbff) return lead;
  const trail = input.charCodeAt(index + 1);
  return trail >= 0xdc00 && trail <= 0xdfff ? (lead - 0xd7c0) * 0x400 + trail - 0xdc00 : lead;
}

/** How many indexes the code point at `index` takes. The strings of njs have one for any code point. */
export function widthAt(input: string, index: number): number {
  return codePointAt(input, index) > input.charCodeAt(index) ? 2 : 1;
}

export function fromCodePoint(codePoint: number): string {
  return codePoint <= 0xffff
    ? String.fromCharCode(codePoint)
    : String.fromCharCode(0xd7c0 + (codePoint >> 10), 0xdc00 + (codePoint & 0x3ff));
}

/** MuJS's whole stack has room for 256 values. */
const enum Arguments {
  Max = 32,
}

export function fromCodeUnits(units: number[]): string {
  if (units.length <= Arguments.Max) return String.fromCharCode.apply(null, units);
  let output = "";
  for (let i = 0; i < units.length; i += Arguments.Max)
    output += fromCodeUnits(units.slice(i, i + Arguments.Max));
  return output;
}

export function fromCodePoints(codePoints: readonly number[]): string {
  let output = "";
  for (const codePoint of codePoints) output += fromCodePoint(codePoint);
  return output;
}

/** https://infra.spec.whatwg.org/#javascript-string-convert */
export function toScalarValueString(input: string): string {
  if (IS_WELL_FORMED ? IS_WELL_FORMED.call(input) : !MAY_HAVE_SURROGATE.test(input)) return input;
  return convertInPieces(input, codePointBoundary, (piece) => {
    let output = "";
    let copied = 0;
    for (let i = 0; i < piece.length; i += widthAt(piece, i)) {
      if (!isSurrogate(codePointAt(piece, i))) continue;
      output += `${piece.slice(copied, i)}\ufffd`;
      copied = i + 1;
    }
    return output + piece.slice(copied);
  });
}

/** `index`, or the next one if that is inside a surrogate pair. */
export function codePointBoundary(input: string, index: number): number {
  return index - 1 + widthAt(input, index - 1);
}

/** The index of the first `search` from `start` and before `end`, or `end` if there is none. */
export function indexBefore(input: string, search: string, start: number, end: number): number {
  const index = input.indexOf(search, start);
  return index < 0 || index > end ? end : index;
}

/**
 * Converts a long string a piece at a time. `boundary` moves each cut to where it does no harm.
 *
 * On MuJS, indexing a string takes linear time, so a loop over a long one would take quadratic time.
 */
export function convertInPieces(
  input: string,
  boundary: (input: string, index: number) => number,
  convert: (piece: string) => string,
): string {
  const output: string[] = [];
  // Halving, since slicing too takes MuJS linear time. Not by recursion, for which it has no room.
  for (const pending = [input]; pending.length > 0;) {
    const piece = pending.pop()!;
    if (piece.length <= Length.Long) {
      output.push(flattened(convert(piece)));
    } else {
      const middle = boundary(piece, piece.length >> 1);
      pending.push(piece.slice(middle), piece.slice(0, middle));
    }
  }
  return output.join("");
}

/**
 * V8 keeps a concatenation as a tree until something, such as `slice`, reads it. Millions of nodes that
 * outlive the young generation would cost the garbage collector more than all the rest.
 */
function flattened(text: string): string {
  return text.slice(0, 1) + text.slice(1);
}
