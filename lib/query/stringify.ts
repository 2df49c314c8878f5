// The fourth layer, writing: gives each value its path.

import { urlencodedEncode } from "../percent-encoding/urlencoded.js";
import { JSON_START } from "./convert.js";
import { entriesOf, isScalar, simplify, type Data, type Entry } from "./entries.js";
import { checkPairCount, refuse } from "./errors.js";
import { joinKey } from "./keys.js";
import { isContainer, isDictionary, type Dictionary } from "./objects.js";
import type { Options, Path } from "./options.js";
import { pairWriter, transforming } from "./pairs.js";
import { NO_OPTIONS, settle, type Settings } from "./settings.js";

/**
 * Writes a query string, with no "?".
 *
 *     stringify({ a: [1, 2], q: "x y" }); // "a=1&a=2&q=x+y"
 *
 * What the format cannot carry is a `TypeError` that names the key. An empty array or object, like
 * undefined, has no pairs.
 */
export function stringify(data: Data, options?: Options): string {
  const settings = options ? settle(options) : NO_OPTIONS;
  return (
    (!options && isDictionary(data) && writeFlat(data)) ||
    write(entriesOf(data, settings), settings)
  );
}

/** A shortcut for no options and an object of scalars and arrays of them. "" is "don't know". */
function writeFlat(data: Dictionary): string {
  let text = "";
  let count = 0;
  for (const key in data) {
    const value = data[key];
    for (let i = 0; i < (Array.isArray(value) ? value.length : 1); i++) {
      const item = Array.isArray(value) ? value[i] : value;
      if (!isScalar(item) || !Object.prototype.hasOwnProperty.call(data, key)) return "";
      checkPairCount(++count, key, NO_OPTIONS);
      text += `${count > 1 ? "&" : ""}${urlencodedEncode(key)}=${urlencodedEncode(`${item}`)}`;
    }
  }
  return text;
}

export function write(entries: Entry[], settings: Settings): string {
  const texts: string[] = [];
  const add = transforming(pairWriter(texts, settings), settings);
  const nulls = settings.nulls || (settings.types === true && "text");

  function visit(value: unknown, path: Path): void {
    if (settings.nesting === "json" && (isContainer(value) || JSON_START.test(value as string)))
      value = JSON.stringify(value);

    if (isContainer(value)) {
      const isFlat = Array.isArray(value) && !value.some(isContainer);
      if (!isFlat && settings.nesting === "none" && !settings.formatter)
        refuse(path, "holds a nested value; set nesting");
      if (Array.isArray(value)) visitItems(value, path, isFlat);
      else Object.keys(value).forEach((key) => visit((value as Dictionary)[key], path.concat(key)));
    } else if (value !== undefined) {
      const text =
        value !== null || nulls === "text" ? String(value) : nulls === "empty" ? "" : null;
      const pair = settings.formatter
        ? settings.formatter.write(path, text)
        : [joinKey(path, settings), text];
      add(pair[0]!, pair[1]);
    }
  }

  function visitItems(items: unknown[], path: Path, isFlat: boolean): void {
    // Where the format asked for would run the items together, indexes keep them apart.
    const format =
      isFlat || (settings.arrayFormat === "bracket" && items.every(startsLikeTheFirst))
        ? settings.arrayFormat
        : "index";
    items.forEach((item, i) => {
      const before = texts.length;
      visit(
        item,
        format === "index" ? path.concat(i) : format === "bracket" ? path.concat(null) : path,
      );
      if (texts.length === before && isContainer(item) && !settings.transform)
        refuse(path, "holds an empty item; set nesting");
    });
  }

  entries.forEach((entry) => visit(simplify(entry[1], [entry[0]], [], settings), [entry[0]]));
  return texts.join(settings.separator);
}

/** A reader can part objects that all start with a value of one name. */
function startsLikeTheFirst(item: unknown, _: number, items: unknown[]): boolean {
  return (
    isDictionary(item) &&
    Object.keys(item)[0] === Object.keys(items[0]!)[0] &&
    !isContainer(item[Object.keys(item)[0]])
  );
}
