// https://urlpattern.spec.whatwg.org/#parts

/** https://urlpattern.spec.whatwg.org/#part-type */
export const enum PartType {
  FixedText,
  Regexp,
  SegmentWildcard,
  FullWildcard,
}

/**
 * A modifier is held as it is written.
 *
 * https://urlpattern.spec.whatwg.org/#part-modifier
 * https://urlpattern.spec.whatwg.org/#convert-a-modifier-to-a-string
 */
export const enum Modifier {
  None = "",
  Optional = "?",
  ZeroOrMore = "*",
  OneOrMore = "+",
}

/** https://urlpattern.spec.whatwg.org/#part */
export interface Part {
  readonly type: PartType;
  /** The fixed text, or the group's regular expression. Unlike the standard's, a wildcard has one. */
  readonly value: string;
  readonly modifier: Modifier;
  readonly name: string;
  readonly prefix: string;
  readonly suffix: string;
  /** Where the value is in the pattern string, for errors. */
  readonly index: number;
}

/** https://urlpattern.spec.whatwg.org/#options */
export interface Options {
  readonly delimiter: string;
  readonly prefix: string;
  /** https://urlpattern.spec.whatwg.org/#generate-a-segment-wildcard-regexp */
  readonly segmentWildcardRegexp: string;
}

/** https://urlpattern.spec.whatwg.org/#default-options */
export const DEFAULT_OPTIONS: Options = {
  delimiter: "",
  prefix: "",
  segmentWildcardRegexp: "[^]+?",
};

/** https://urlpattern.spec.whatwg.org/#hostname-options */
export const HOSTNAME_OPTIONS: Options = {
  delimiter: ".",
  prefix: "",
  segmentWildcardRegexp: "[^\\.]+?",
};

/** https://urlpattern.spec.whatwg.org/#pathname-options */
export const PATHNAME_OPTIONS: Options = {
  delimiter: "/",
  prefix: "/",
  segmentWildcardRegexp: "[^\\/]+?",
};

/** https://urlpattern.spec.whatwg.org/#full-wildcard-regexp-value */
export const FULL_WILDCARD_REGEXP = ".*";

export function isRepeated(modifier: Modifier): boolean {
  return modifier === Modifier.ZeroOrMore || modifier === Modifier.OneOrMore;
}
