/** Named code points. The compiler inlines them. */
export const enum Char {
  Space = 0x20,
  NumberSign = 0x23,
  Percent = 0x25,
  Asterisk = 0x2a,
  Hyphen = 0x2d,
  FullStop = 0x2e,
  Solidus = 0x2f,
  Digit0 = 0x30,
  Digit9 = 0x39,
  Colon = 0x3a,
  QuestionMark = 0x3f,
  CommercialAt = 0x40,
  UpperA = 0x41,
  UpperZ = 0x5a,
  LeftBracket = 0x5b,
  ReverseSolidus = 0x5c,
  RightBracket = 0x5d,
  LowerA = 0x61,
  LowerF = 0x66,
  LowerN = 0x6e,
  LowerX = 0x78,
  LowerZ = 0x7a,
  VerticalLine = 0x7c,
  Tilde = 0x7e,
  Delete = 0x7f,
  ZeroWidthNonJoiner = 0x200c,
  ZeroWidthJoiner = 0x200d,
  Replacement = 0xfffd,
  /** https://url.spec.whatwg.org/#eof-code-point */
  EOF = -1,
}

/** The bit that turns an ASCII upper alpha into its lower alpha. */
const enum Case {
  Lower = 0x20,
}

/** The code unit at `index`, or `Char.EOF`. V8 deoptimizes code that reads past the end. */
export function charAt(input: string, index: number): Char {
  return index < input.length ? input.charCodeAt(index) : Char.EOF;
}

/** `input` less its first code unit, if that is `leading`. */
export function without(leading: string, input: string): string {
  return input !== "" && input[0] === leading ? input.slice(1) : input;
}

export function isASCIIDigit(c: number): boolean {
  return c >= Char.Digit0 && c <= Char.Digit9;
}

export function isASCIIAlpha(c: number): boolean {
  const lower = c | Case.Lower;
  return lower >= Char.LowerA && lower <= Char.LowerZ;
}

/** The value of an ASCII hex digit, or -1. */
export function hexValue(c: number): number {
  if (c >= Char.Digit0 && c <= Char.Digit9) return c - Char.Digit0;
  const lower = c | Case.Lower;
  return lower >= Char.LowerA && lower <= Char.LowerF ? lower - Char.LowerA + 10 : -1;
}

export function isSurrogate(c: number): boolean {
  return c >= 0xd800 && c <= 0xdfff;
}

/** https://infra.spec.whatwg.org/#noncharacter */
export function isNoncharacter(c: number): boolean {
  return (c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) === 0xfffe;
}
