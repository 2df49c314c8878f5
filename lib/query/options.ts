import type { Schema } from "./schema-types.js";

/** A decoded key and value. The value of a bare key, one with no "=", is null. */
export type Pair = [key: string, value: string | null];

/** One step into a value: a property name, an array index, or null for "the end of the array". */
export type Step = string | number | null;

/** Where a value belongs. `a.b[0][]` is `["a", "b", 0, null]`. */
export type Path = Step[];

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
}

/** One set of options serves reading and writing, so that what is written can be read back. */
export interface Options extends EscapeOptions {
  // The codec

  /** Decodes each key and value in place of the standard's decoder. False leaves them as they are. */
  decode?: ((text: string) => string) | false;
  /** Encodes each key and value in place of the standard's encoder. False leaves them as they are. */
  encode?: ((text: string) => string) | false;

  // Pairs

  /** Between pairs. The default is "&". */
  separator?: string;
  /** Between a key and its value. The default is "=". */
  equals?: string;
  /** Between the items of `arrayFormat: "comma"`. The default is ",". */
  comma?: string;
  /** What a key with no "=" reads as. The default is "empty". */
  bareKeys?: "empty" | "null";
  /** Sees each pair. Return false to drop it, a pair to replace it, or true to keep it. */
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

  /** Takes the place of `nesting` and of the marks. */
  formatter?: Formatter;
  /** Deeper nesting than this is an error. The default is 32. */
  maxDepth?: number;

  // Values

  /** True converts numbers, booleans and null that would be written back the same. Or a schema. */
  types?: boolean | Schema;
  /** Read a single value as an array of one. */
  alwaysArray?: boolean;
  /** Values to leave out, such as `["", null]`. */
  drop?: readonly unknown[];
  /** Write null as `a` (the default), `a=` or `a=null` (the default with `types: true`). */
  nulls?: "bare" | "empty" | "text";
  /** Write keys in the order of their code units, or of a comparator. */
  sort?: boolean | ((a: string, b: string) => number);
}
