/** The flags of UTS #46 processing. All are false by default. */
export interface ToUnicodeOptions {
  /** Hold a domain with right-to-left text to the Bidi Rule of RFC 5893. */
  checkBidi?: boolean;
  /** Refuse a label with a hyphen first, last, or both third and fourth. */
  checkHyphens?: boolean;
  /** Hold U+200C and U+200D to the ContextJ rules of RFC 5892. */
  checkJoiners?: boolean;
  /**
   * Go on to validate an `xn--` label as it stands when it is not Punycode. Since Unicode 15.1 such
   * a label then fails for its prefix, so the result is the same.
   */
  ignoreInvalidPunycode?: boolean;
  /** Map ß, ς, U+200C and U+200D as IDNA2003 did. */
  transitionalProcessing?: boolean;
  /** Refuse all ASCII other than letters, digits and hyphens. */
  useSTD3ASCIIRules?: boolean;
}

export interface ToASCIIOptions extends ToUnicodeOptions {
  /** Require 1 to 63 characters in each label and at most 253 in all. */
  verifyDNSLength?: boolean;
}
