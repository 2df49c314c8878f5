// Most international domains need nothing but Punycode. This encodes those a label at a time, and gives
// up on any other. A property test holds it to the whole of UTS #46.

import { Char } from "../infra/char.js";
import { fromCodeUnits } from "../infra/strings.js";
import { mapASCII } from "./mapping.js";
import { Traits, traitsOf } from "./traits.js";
import { appendLabel, DOMAIN_LIMIT } from "./uts46.js";
import { isValidLabel } from "./validity.js";

/** The domain in ASCII, or null for "don't know". */
export function encodePlainDomain(domain: string): string | null {
  const length = domain.length;
  if (length > DOMAIN_LIMIT) return null;
  const output: number[] = [];
  for (let i = 0; i <= length; i++) {
    if (i > 0) output.push(Char.FullStop);
    const label: number[] = [];
    for (let c; i < length && (c = domain.charCodeAt(i)) !== Char.FullStop; i++)
      label.push(mapASCII(c));
    // What is mapped counts as invalid here, and so does half of a surrogate pair.
    const traits = traitsOf(label);
    if (traits & (Traits.Combining | Traits.RightToLeft) || !isValidLabel(label, traits, true))
      return null;
    appendLabel(label, output);
  }
  return fromCodeUnits(output);
}
