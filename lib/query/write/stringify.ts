import { entriesOf, sorted, type Data } from "../entries.js";
import type { Options } from "../options.js";
import { NO_OPTIONS, settle } from "../settings.js";
import { writeOrdinary } from "./shortcut.js";
import { write } from "./writer.js";

/**
 * Writes a query string, with no "?".
 *
 *     stringify({ a: [1, 2], q: "x y" }); // "a=1&a=2&q=x+y"
 *
 * What the format cannot carry is a `TypeError` that names the key. An empty array or object, like
 * undefined, has no pairs.
 */
export function stringify(data: Data, options?: Options): string {
  const settings = options ? settle(options, "write") : NO_OPTIONS;
  return writeOrdinary(data, settings) ?? write(sorted(entriesOf(data), settings), settings);
}
