import { Char, hexValue, isASCIIDigit } from "../infra/char.js";
import { fail, type Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";

/** https://url.spec.whatwg.org/#ends-in-a-number-checker, for a lowercase domain. */
export function endsInANumber(domain: string): boolean {
  let end = domain.length;
  if (end > 1 && domain.charCodeAt(end - 1) === Char.FullStop) end--;
  // The last letter of most top-level domains settles it.
  const c = domain.charCodeAt(end - 1);
  if (hexValue(c) < 0 && c !== Char.LowerX) return false;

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
  if (parts.length < 4) observer?.error("IPv4-too-few-parts", 0);
  if (parts.length > 4) return fail("IPv4-too-many-parts", parts.slice(0, 4).join(".").length + 1);

  let address = 0;
  let offset = 0;
  let firstAbove255 = -1;
  let firstTooLarge = -1;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    const number = parseIPv4Number(part);
    if (number < 0) return fail("IPv4-non-numeric-part", offset);
    if (hasRadixPrefix(part)) observer?.error("IPv4-non-decimal-part", offset);

    // The last part fills all the bytes that are left.
    const range = i < parts.length - 1 ? 256 : Math.pow(256, 4 - i);
    if (number > 255 && firstAbove255 < 0) firstAbove255 = offset;
    if (number >= range && firstTooLarge < 0) firstTooLarge = offset;
    address = address * range + number;
    offset += part.length + 1;
  }
  if (firstTooLarge >= 0) return fail("IPv4-out-of-range-part", firstTooLarge);
  if (firstAbove255 >= 0) observer?.error("IPv4-out-of-range-part", firstAbove255);
  return address;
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
