const FAULTS = {
  "invalid-idna": "is not part of a valid international domain name",
  "restricted-character": "has a symbol, or a character that is not in everyday use",
  "mixed-scripts": "mixes scripts that are not written together",
  "mixed-digits": "mixes systems of digits",
  "repeated-mark": "has a combining mark that is repeated, stacked or out of place",
  "punctuation-lookalike":
    "has a character that passes for a dot, a slash, a hyphen or an apostrophe",
  "ascii-lookalike": "has letters that pass for ASCII ones",
};

export type HostWarningCode = keyof typeof FAULTS;

/** A reason not to show a label in Unicode. */
export interface HostWarning {
  code: HostWarningCode;
  /** In its `xn--` form, which is safe to show. */
  label: string;
  /** A sentence in English. */
  message: string;
}

export function warning(code: HostWarningCode, label: string): HostWarning {
  return { code, label, message: `The label "${label}" ${FAULTS[code]}.` };
}
