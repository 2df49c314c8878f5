import { Char, charAt, isASCIIDigit } from "../infra/char.js";
import { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import type { ValidationErrorName } from "../infra/validation-error.js";

const SERIALIZED = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/**
 * Whether `input` is a https://url.spec.whatwg.org/#valid-ipv4-address-string, which is what the
 * serializer writes, and what the parser takes with no validation error.
 */
export function isSerializedIPv4(input: string): boolean {
  return isASCIIDigit(charAt(input, 0)) && SERIALIZED.test(input);
}

/** False if the lowercase domain before `end` surely ends in no number. That saves a tenth of a parse. */
function mayEndInANumber(input: string, end: number): boolean {
  let i = end - 1;
  let c = input.charCodeAt(i);
  if (c === Char.FullStop) c = input.charCodeAt(--i);
  // A number ends in a digit, or in a digit and some of the letters of "0xabcdef". Few are looked at.
  while (c === Char.LowerX || (c >= Char.LowerA && c <= Char.LowerF)) {
    if (i === 0 || i < end - 8) return true;
    c = input.charCodeAt(--i);
  }
  return isASCIIDigit(c);
}

/** https://url.spec.whatwg.org/#ends-in-a-number-checker, for a lowercase domain. */
export function endsInANumber(domain: string): boolean {
  let end = domain.length;
  if (!mayEndInANumber(domain, end)) return false;
  if (end > 1 && domain.charCodeAt(end - 1) === Char.FullStop) end--;
  const last = domain.slice(domain.lastIndexOf(".", end - 1) + 1, end);
  return isASCIIDigit(last.charCodeAt(0)) && (!/\D/.test(last) || parseIPv4Number(last) >= 0);
}

/** https://url.spec.whatwg.org/#concept-ipv4-parser, for a lowercase domain. */
export function parseIPv4(input: string): number | Failure {
  const parts = input.split(".");
  if (parts[parts.length - 1] === "") {
    observer?.error("IPv4-empty-part", input.length - 1);
    parts.pop();
  }
  if (observer && parts.length < 4) observer.error("IPv4-too-few-parts", 0);
  if (parts.length > 4) return invalid("IPv4-too-many-parts", offsetOfPart(parts, 4));

  let address = 0;
  let tooLarge = -1;
  for (let i = 0; i < parts.length; i++) {
    const number = parseIPv4Number(parts[i]);
    if (number < 0) return invalid("IPv4-non-numeric-part", offsetOfPart(parts, i));
    if (observer && hasRadixPrefix(parts[i]))
      observer.error("IPv4-non-decimal-part", offsetOfPart(parts, i));
    // The last part fills all the bytes that are left.
    const range = i < parts.length - 1 ? 256 : Math.pow(256, 4 - i);
    if (number >= range && tooLarge < 0) tooLarge = i;
    address = address * range + number;
  }
  if (tooLarge >= 0) return invalid("IPv4-out-of-range-part", offsetOfPart(parts, tooLarge));
  if (observer && parseIPv4Number(parts[parts.length - 1]) > 255) {
    observer.error("IPv4-out-of-range-part", offsetOfPart(parts, parts.length - 1));
  }
  return address;
}

/*#__NO_SIDE_EFFECTS__*/
function offsetOfPart(parts: string[], index: number): number {
  return parts.slice(0, index).join("").length + index;
}

function hasRadixPrefix(part: string): boolean {
  return part.length > 1 && part.charCodeAt(0) === Char.Digit0;
}

/** https://url.spec.whatwg.org/#ipv4-number-parser. Returns -1 for failure. */
function parseIPv4Number(input: string): number {
  const radix = input.slice(0, 2) === "0x" ? 16 : hasRadixPrefix(input) ? 8 : 10;
  const digits = radix === 16 ? `0${input.slice(2)}` : input;
  const nonDigit = radix === 16 ? /[^0-9a-f]/ : radix === 8 ? /[^0-7]/ : /\D/;
  return digits === "" || nonDigit.test(digits) ? -1 : parseInt(digits, radix);
}

/** https://url.spec.whatwg.org/#concept-ipv4-serializer */
export function serializeIPv4(address: number): string {
  return `${address >>> 24}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`;
}

/** As `fail`, with one reason for all of this parser's errors. */
function invalid(error: ValidationErrorName, offset: number): Failure {
  observer?.error(error, offset, true);
  return new Failure("the host is not a valid IPv4 address");
}
