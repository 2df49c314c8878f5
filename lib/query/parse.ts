import { convert, interpret } from "./convert.js";
import { checkDepth } from "./errors.js";
import { splitKey } from "./keys.js";
import type { Dictionary } from "./objects.js";
import type { Options, Pair, Path } from "./options.js";
import { listPairs, readPairs, transforming, withoutPrefix, type OnPair } from "./pairs.js";
import type { Parsed } from "./schema-types.js";
import { NO_OPTIONS, settle, type Settings } from "./settings.js";
import { addAtPath, addValue, closeGaps, type List } from "./tree.js";

/** Where a pair's value belongs, and that value. */
export function locate(
  key: string,
  value: string | null,
  settings: Settings,
): [Path, string | null] {
  return settings.formatter
    ? settings.formatter.read(key, value)
    : [splitKey(key, settings), value];
}

/**
 * Reads a query string, with or without its "?" or "#", into an object.
 *
 *     parse("?a=1&a=2&d="); // { a: ["1", "2"], d: "" }
 *
 * Throws a `RangeError` past a limit, and a `TypeError` for a value that does not fit `types`.
 */
export function parse<const O extends Options = Record<never, never>>(
  query: string | null | undefined,
  options?: O,
): Parsed<O> {
  const settings = options ? settle(options) : NO_OPTIONS;
  const result: Dictionary = {};
  const gapped: List[] = [];
  const add: OnPair = (key, text) => {
    if (!options) return addValue(result, key, text);
    const located = locate(key, text, settings);
    const value = interpret(located[1], settings);
    checkDepth(located[0], settings);
    if (settings.drop.indexOf(value) < 0) addAtPath(result, located[0], value, gapped);
  };

  readPairs(withoutPrefix(query), settings, transforming(add, settings));
  gapped.forEach(closeGaps);
  if (settings.types || settings.alwaysArray || settings.nesting === "json")
    convert(result, settings.types !== true && settings.types, [], settings);
  return result as Parsed<O>;
}

/**
 * Reads a query string into its pairs, in order, leaving keys and values as text.
 *
 *     parsePairs("b=1&a=2&b=3"); // [["b", "1"], ["a", "2"], ["b", "3"]]
 */
export function parsePairs(query: string | null | undefined, options?: Options): Pair[] {
  return listPairs(withoutPrefix(query), settle(options));
}
