// The dialects of other software. A differential test holds each to the real thing, and
// docs/query.md lists what still differs.

/**
 * Options to pass or to spread.
 *
 *     parse("a[b]=1", presets.qs); // { a: { b: "1" } }
 *     stringify({ a: [1] }, { ...presets.qs, arrayFormat: "bracket" }); // "a%5B%5D=1"
 */
export const presets = /*#__PURE__*/ Object.freeze({
  /** The defaults of the npm package qs. */
  qs: /*#__PURE__*/ Object.freeze({
    nesting: "bracket",
    arrayFormat: "index",
    gaps: 20,
    nulls: "empty",
    strict: true,
  } as const),

  /** The defaults of the npm package query-string. */
  queryString: /*#__PURE__*/ Object.freeze({
    bareKeys: "null",
    nulls: "bare",
    sort: true,
    sortParsed: true,
    strict: true,
    // `strict` implies this, but query-string's `strict: false` keeps it.
    space: "%20",
    escapeKeys: "names",
  } as const),

  /** PHP's `parse_str` and `http_build_query`. */
  php: /*#__PURE__*/ Object.freeze({
    nesting: "bracket",
    arrayFormat: "index",
    gaps: "keep",
    duplicates: "last",
    rows: "split",
    drop: /*#__PURE__*/ Object.freeze([null]),
    booleans: "digits",
    strict: true,
    space: "+",
    alsoEscape: "~",
  } as const),

  /** Rack's `parse_nested_query` and `build_nested_query`. */
  rails: /*#__PURE__*/ Object.freeze({
    nesting: "bracket",
    arrayFormat: "bracket",
    indexes: "none",
    duplicates: "last",
    bareKeys: "null",
    nulls: "bare",
  } as const),
});
