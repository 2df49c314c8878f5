import { Char, isASCIIAlpha, isASCIIDigit } from "../../infra/char.js";
import { isUnicodeIdentifier } from "./identifiers.js";

const enum NameChar {
  DollarSign = 0x24,
  LowLine = 0x5f,
}

/**
 * https://urlpattern.spec.whatwg.org/#is-a-valid-name-code-point
 *
 * Undefined means that the lite build cannot tell.
 */
export function isValidNameCodePoint(c: number, first: boolean): boolean | undefined {
  if (c > Char.Delete) return isUnicodeIdentifier(c, first);
  if (isASCIIDigit(c)) return !first;
  return isASCIIAlpha(c) || c === NameChar.DollarSign || c === NameChar.LowLine;
}
