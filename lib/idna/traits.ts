// One pass over a label says which of IDNA's steps it can be affected by. For most labels that is none.

import { Char } from "../infra/char.js";
import { Bidi, Property } from "./properties.js";
import { propertiesOf } from "./table.js";

/** What a label has in it. Bits 0 to 7 are the `Bidi` classes of its non-ASCII code points. */
export const enum Traits {
  /** It is all ASCII. */
  None = 0,
  RightToLeft = (1 << Bidi.R) | (1 << Bidi.AN),
  Invalid = 1 << Bidi.Invalid,
  /** Something that NFC might compose or reorder. */
  Combining = 1 << 8,
  Joiner = 1 << 9,
}

export function isJoiner(c: number): boolean {
  return c === Char.ZeroWidthNonJoiner || c === Char.ZeroWidthJoiner;
}

export function traitsOf(label: readonly number[]): Traits {
  let traits = Traits.None;
  for (const c of label) {
    // Mapping has lowercased ASCII, and the rest of it is valid.
    if (c <= Char.Delete) continue;
    const properties = propertiesOf(c);
    traits |= 1 << (properties & Property.BidiMask);
    // Both `MayCompose` and the combining class lie at or above this bit.
    if (properties >= Property.MayCompose) traits |= Traits.Combining;
    else if (isJoiner(c)) traits |= Traits.Joiner;
  }
  return traits;
}
