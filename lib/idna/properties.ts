// The Unicode properties that IDNA asks about, as one bit field a code point.

/** The layout of the bit field. `scripts/unicode/properties.mjs` has the same. */
export const enum Property {
  /** Bits 0 to 2 hold a `Bidi`. */
  BidiMask = 7,
  /** General_Category=Mark */
  Mark = 1 << 3,
  /** Joining_Type=L or D */
  JoinsLeft = 1 << 4,
  /** Joining_Type=R or D */
  JoinsRight = 1 << 5,
  /** Joining_Type=T */
  Transparent = 1 << 6,
  /** NFC_Quick_Check=Maybe: it can compose with what precedes it. */
  MayCompose = 1 << 7,
  /** The remaining bits hold the Canonical_Combining_Class. */
  CombiningClassShift = 8,
}

/** Bidi_Class, with the classes that RFC 5893 treats alike merged. */
export const enum Bidi {
  L,
  /** R and AL */
  R,
  AN,
  EN,
  NSM,
  /** ES, CS, ET, ON and BN */
  Neutral,
  Other,
  /** Not a class: the status of the code point is neither "valid" nor "deviation". */
  Invalid,
}
