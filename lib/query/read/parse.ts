import { isEmptyArray, locate, type Located } from "../keys.js";
import type { Options, Pair } from "../options.js";
import type { Parsed } from "../schema-types.js";
import { isDropped, settle, type Settings } from "../settings.js";
import { endsInAppend, type Steps } from "../steps.js";
import { transforming } from "../transform.js";
import { convert, interpret } from "./convert.js";
import { readPairs, withoutPrefix, type OnPair } from "./pairs.js";
import { readFlat } from "./shortcut.js";
import { finishLists } from "./sparse-list.js";
import {
  addAtPath,
  addBeside,
  addEmptyArray,
  type Duplicates,
  type Place,
  type Tree,
} from "./tree.js";

/**
 * Reads a query string, with or without its "?" or "#", into an object.
 *
 *     parse("?a=1&a=2&d="); // { a: ["1", "2"], d: "" }
 *
 * Throws a `RangeError` past a limit, and a `TypeError` for a value that does not fit `types`.
 */
export function parse<O extends Options = Record<never, never>>(
  query: string | null | undefined,
  // `& Options` gives the parameters of callbacks their types, which the default of `O` would not.
  options?: O & Options,
): Parsed<O> {
  const text = withoutPrefix(query);
  return (options ? read(text, settle(options, "read")) : readFlat(text)) as Parsed<O>;
}

function read(query: string, settings: Settings): unknown {
  const tree: Tree = { root: {}, settings, hasSparseLists: false };
  const onPair: OnPair = settings.comma
    ? itemAdder(tree)
    : (key, text) => addPair(tree, locate(key, text, settings), settings.duplicates);
  readPairs(query, settings, transforming(onPair, settings));
  if (tree.hasSparseLists) finishLists(tree.root);

  const { types, alwaysArray, sortParsed, nesting } = settings;
  const isFinal = !types && !alwaysArray && !sortParsed && nesting !== "json";
  return isFinal ? tree.root : convert(tree.root, settings.schema, [], settings);
}

/** Gives the place of the value, or undefined if it has none. */
function addPair(tree: Tree, located: Located, duplicates: Duplicates): Place | undefined {
  const { settings } = tree;
  if (isEmptyArray(located, settings)) {
    addEmptyArray(tree, located.path.slice(0, -1));
    return undefined;
  }
  const value = interpret(located.text, settings);
  return isDropped(value, settings) ? undefined : addAtPath(tree, located.path, value, duplicates);
}

/** The items of `a=1,2` stay together: each goes beside the first, or is left out with it. */
function itemAdder(tree: Tree): OnPair {
  const { settings } = tree;
  let path: Steps;
  let place: Place | undefined;
  let hasFirstItem: boolean;

  return (key, text, isNextItem) => {
    // A formatter may give each item a path of its own.
    const located =
      isNextItem && !settings.formatter ? { path, text } : locate(key, text, settings);
    const value = interpret(located.text, settings);
    path = located.path;
    if (!isNextItem || !hasFirstItem) {
      place = addPair(tree, located, settings.duplicates);
      hasFirstItem = !isDropped(value, settings);
    } else if (place && settings.formatter) {
      addPair(tree, located, "combine");
    } else if (place && !isDropped(value, settings)) {
      addBeside(place, endsInAppend(path), value);
    }
  };
}

/**
 * Reads a query string into its pairs, in order, leaving keys and values as text.
 *
 *     parsePairs("b=1&a=2&b=3"); // [["b", "1"], ["a", "2"], ["b", "3"]]
 */
export function parsePairs(query: string | null | undefined, options?: Options): Pair[] {
  const settings = settle(options, "read");
  const pairs: Pair[] = [];
  const onPair: OnPair = (key, value) => pairs.push([key, value]);
  readPairs(withoutPrefix(query), settings, transforming(onPair, settings));
  return pairs;
}
