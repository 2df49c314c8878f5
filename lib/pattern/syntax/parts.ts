// https://urlpattern.spec.whatwg.org/#parts

export const enum PartType {
  FixedText,
  Regexp,
  SegmentWildcard,
  FullWildcard,
}

/** A modifier is held as it is written. */
export const enum Modifier {
  None = "",
  Optional = "?",
  ZeroOrMore = "*",
  OneOrMore = "+",
}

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

export const DEFAULT_OPTIONS: Options = {
  delimiter: "",
  prefix: "",
  segmentWildcardRegexp: "[^]+?",
};

export const HOSTNAME_OPTIONS: Options = {
  delimiter: ".",
  prefix: "",
  segmentWildcardRegexp: "[^\\.]+?",
};

export const PATHNAME_OPTIONS: Options = {
  delimiter: "/",
  prefix: "/",
  segmentWildcardRegexp: "[^\\/]+?",
};

export const FULL_WILDCARD_REGEXP = ".*";

export function isRepeated(modifier: Modifier): boolean {
  return modifier === Modifier.ZeroOrMore || modifier === Modifier.OneOrMore;
}
