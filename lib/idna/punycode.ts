// Punycode: https://www.rfc-editor.org/rfc/rfc3492. Text is code points on both sides, so two decoded
// surrogates cannot pass for one character.

import { Char, isASCIIDigit } from "../infra/char.js";

/** Section 5. */
const enum Parameter {
  Base = 36,
  TMin = 1,
  TMax = 26,
  Skew = 38,
  Damp = 700,
  InitialBias = 72,
  InitialN = 0x80,
}

const enum Max {
  CodePoint = 0x10ffff,
  /** Section 6.4, on overflow. A label of valid code points that is within our limit stays below. */
  Integer = 0x7fffffff,
}

/** Section 6.1. */
function adapt(delta: number, numPoints: number, isFirstTime: boolean): number {
  delta = isFirstTime ? (delta / Parameter.Damp) | 0 : delta >> 1;
  delta += (delta / numPoints) | 0;
  let k = 0;
  for (; delta > ((Parameter.Base - Parameter.TMin) * Parameter.TMax) / 2; k += Parameter.Base)
    delta = (delta / (Parameter.Base - Parameter.TMin)) | 0;
  return k + ((((Parameter.Base - Parameter.TMin + 1) * delta) / (delta + Parameter.Skew)) | 0);
}

/** A digit that is less than this is the last of its number. */
function threshold(k: number, bias: number): number {
  return k <= bias ? Parameter.TMin : k >= bias + Parameter.TMax ? Parameter.TMax : k - bias;
}

/** The digits are "a" to "z", and then "0" to "9". */
function encodeDigit(digit: number): number {
  return digit < 26 ? Char.LowerA + digit : Char.Digit0 + digit - 26;
}

/** Gives -1 for what is not a digit. Mapping has already lowercased them. */
function decodeDigit(c: number): number {
  if (isASCIIDigit(c)) return c - Char.Digit0 + 26;
  return c >= Char.LowerA && c <= Char.LowerZ ? c - Char.LowerA : -1;
}

/** Section 6.3. Appends the encoding of `input` to `output`. */
export function encodePunycode(input: readonly number[], output: number[]): void {
  const length = input.length;
  // The least code point that is not yet handled. Each pass over the input finds it for the next.
  let next: number = Max.CodePoint;
  let basicCount = 0;
  for (let i = 0; i < length; i++) {
    const c = input[i];
    if (c < Parameter.InitialN) {
      output.push(c);
      basicCount++;
    } else if (c < next) {
      next = c;
    }
  }
  if (basicCount > 0) output.push(Char.Hyphen);

  let n: number = Parameter.InitialN;
  let bias: number = Parameter.InitialBias;
  for (let delta = 0, handled = basicCount; handled < length; delta++, n++) {
    delta += (next - n) * (handled + 1);
    n = next;
    next = Max.CodePoint;
    for (let i = 0; i < length; i++) {
      const c = input[i];
      if (c < n) {
        delta++;
      } else if (c === n) {
        appendInteger(delta, bias, output);
        bias = adapt(delta, handled + 1, handled === basicCount);
        delta = 0;
        handled++;
      } else if (c < next) {
        next = c;
      }
    }
  }
}

/** Appends a generalized variable-length integer, as in section 3.3. */
function appendInteger(q: number, bias: number, output: number[]): void {
  for (let k: number = Parameter.Base, t; q >= (t = threshold(k, bias)); k += Parameter.Base) {
    const quotient = ((q - t) / (Parameter.Base - t)) | 0;
    output.push(encodeDigit(q - quotient * (Parameter.Base - t)));
    q = quotient;
  }
  output.push(encodeDigit(q));
}

/** Section 6.2. Returns null if `input` is not Punycode. */
export function decodePunycode(input: readonly number[]): number[] | null {
  const basicCount = Math.max(input.lastIndexOf(Char.Hyphen), 0);
  const output = input.slice(0, basicCount);
  if (output.some((c) => c >= Parameter.InitialN)) return null;

  let n: number = Parameter.InitialN;
  let bias: number = Parameter.InitialBias;
  for (let i = 0, pointer = basicCount > 0 ? basicCount + 1 : 0; pointer < input.length; i++) {
    const oldI = i;
    for (let weight = 1, k: number = Parameter.Base; ; k += Parameter.Base) {
      const digit = pointer < input.length ? decodeDigit(input[pointer++]) : -1;
      i += digit * weight;
      if (digit < 0 || i > Max.Integer) return null;
      const t = threshold(k, bias);
      if (digit < t) break;
      weight *= Parameter.Base - t;
    }
    const places = output.length + 1;
    bias = adapt(i - oldI, places, oldI === 0);
    n += (i / places) | 0;
    i %= places;
    if (n > Max.CodePoint) return null;
    output.splice(i, 0, n);
  }
  return output;
}
