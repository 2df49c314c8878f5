import type { Schema } from "./schema-types.js";

/** A decoded key and value. The value of a bare key, one with no "=", is null. */
export type Pair = [key: string, value: string | null];

/**
 * Where a value belongs. A step is a name, an index, or null for the end of an array, so `a.b[0][]`
 * is `["a", "b", 0, null]`.
 */
export type Path = (string | number | null)[];

/** A dialect of its own. Both functions see decoded text. */
export interface Formatter {
  read(key: string, value: string | null): [Path, string | null];
  write(path: Path, value: string | null): Pair;
}

export interface EscapeOptions {
  /** How a space is written. The default is "+", or "%20" if `strict`. */
  space?: "+" | "%20";
  /** Escape all but RFC 3986's unreserved characters, the brackets in keys included. */
  strict?: boolean;
  /** Punctuation to escape as well, such as "~". */
  alsoEscape?: string;
}

/** One set of options serves reading and writing, so that what is written can be read back. */
export interface Options extends EscapeOptions {
  // The codec

  /** Decodes each key and value in place of the standard's decoder. False leaves them as they are. */
  decode?: ((text: string) => string) | false;
  /** Encodes each key and value in place of the standard's encoder. False leaves them as they are. */
  encode?: ((text: string) => string) | false;
  /** Escape the names in a key (the default), its marks too (the default if `strict`), or nothing. */
  escapeKeys?: "names" | "all" | "none";

  // Pairs

  /** Between pairs. The default is "&". */
  separator?: string;
  /** Between a key and its value. The default is "=". */
  equals?: string;
  /** Between the items of `arrayFormat: "comma"`. The default is ",". */
  comma?: string;
  /** Take an escaped comma, "%2C", for a separator too. An item then cannot hold a comma. */
  escapedCommas?: boolean;
  /** What a key with no "=" reads as. The default is "empty". */
  bareKeys?: "empty" | "null";
  /**
   * Sees each pair, with its whole key, as in `user[pw]`. Return false to drop it, a pair to replace
   * it, or true to keep it. To return a new value alone, as qs's `filter` does, is an error.
   */
  transform?: (key: string, value: string | null) => Pair | boolean;
  /** More pairs than this are an error. The default is 1,000,000. */
  maxPairs?: number;

  // Keys

  /** `a=1&a=2` (the default), `a[]=1&a[]=2`, `a[0]=1&a[1]=2` or `a=1,2`. */
  arrayFormat?: "repeat" | "bracket" | "index" | "comma";
  /** None (the default), `a.b=1`, `a[b]=1`, reading both and writing dots, or `a={"b":1}`. */
  nesting?: "none" | "dot" | "bracket" | "mixed" | "json";
  /** The mark of `nesting: "dot"`. The default is ".". */
  dot?: string;
  /** The marks round an index or a name. The default is `["[", "]"]`. The second may be empty. */
  brackets?: readonly [open: string, close: string];
  /** Digits are an index in brackets (the default), after a dot too (`a.0.b`), or nowhere. */
  indexes?: "bracket" | "dot" | "none";
  /** Takes the place of `nesting` and of the marks. */
  formatter?: Formatter;
  /** Deeper nesting than this is an error. The default is 32. */
  maxDepth?: number;

  // Values

  /**
   * What `a[1]=x&a[5]=y` means. "close", the default, gives `["x", "y"]`. "keep" gives
   * `{ 1: "x", 5: "y" }`, and an array only for the indexes 0 to n − 1. A number is as "keep", but
   * closes the gaps where every index in the query is below it.
   */
  gaps?: "close" | "keep" | number;
  /** `a=1&a=2` is both values (the default), the first or the last. `a[]=` always adds an item. */
  duplicates?: "combine" | "first" | "last";
  /** `r[][a]=1&r[][b]=2` is one object (the default), or one for each pair. */
  rows?: "group" | "split";
  /** Write an empty array as `a[]`, with no "=", and read that back. */
  emptyArrays?: boolean;
  /** True converts numbers, booleans and null that would be written back the same. Or a schema. */
  types?: boolean | Schema;
  /** Read a single value as an array of one. */
  alwaysArray?: boolean;
  /** Values to leave out, such as `["", null]`. */
  drop?: readonly unknown[];
  /** Write null as `a` (the default), `a=` or `a=null` (the default with `types: true`). */
  nulls?: "bare" | "empty" | "text";
  /** Write booleans as "true" and "false" (the default), or as "1" and "0". */
  booleans?: "text" | "digits";
  /** Write keys in the order of their code units, or of a comparator. */
  sort?: boolean | ((a: string, b: string) => number);
  /** Give the keys that are read in the order of `sort` too. */
  sortParsed?: boolean;
}

export interface LinkOptions extends Options {
  /** Use the query of the route in the fragment, as in `/#/list?p=2`. */
  hashRoute?: boolean;
}

export interface WithQueryOptions extends LinkOptions {
  /** Add to the parameters that are there, instead of replacing those of the same name. */
  append?: boolean;
}

export interface UpdateOptions extends Options {
  /** Keep the arrays and objects that the patch empties. */
  keepEmpty?: boolean;
}
