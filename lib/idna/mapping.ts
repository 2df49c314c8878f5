import { Char } from "../infra/char.js";
import { codePointAt, widthAt } from "../infra/strings.js";
import { appendMapping } from "./table.js";

/** Leaves any other code point as it is. */
export function mapASCII(c: number): number {
  return c >= Char.UpperA && c <= Char.UpperZ ? c - Char.UpperA + Char.LowerA : c;
}

/**
 * https://www.unicode.org/reports/tr46/#ProcessingStepMap, nontransitional.
 *
 * Returns null as soon as the result has more than `limit` code points.
 */
export function mapDomain(domain: string, limit: number): number[] | null {
  const output: number[] = [];
  for (let i = 0, length = domain.length; i < length; i++) {
    let c = domain.charCodeAt(i);
    if (c <= Char.Delete) {
      // ASCII alone never needs the table.
      output.push(mapASCII(c));
    } else {
      c = codePointAt(domain, i);
      if (c > 0xffff) i += widthAt(domain, i) - 1;
      appendMapping(c, output);
    }
    if (output.length > limit) return null;
  }
  return output;
}
