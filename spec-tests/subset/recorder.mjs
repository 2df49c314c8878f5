// Finds the regular expressions that the library builds while it runs, which depend on the engine.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleOfEntries, inventoryOf } from "./inventory.mjs";

export const USE_ENTRIES = readFileSync(join(import.meta.dirname, "use-entries.cjs"), "utf8");

/** ES5. Stands in for `RegExp` at one place, on an engine that is to lack some flags. */
function recorderAt(built, lackingFlags, place) {
  return function (source, flags) {
    if (flags && lackingFlags.indexOf(flags.charAt(0)) >= 0) throw new SyntaxError("Invalid flags");
    built.push({ source: source, flags: flags || "", place: place });
    return new RegExp(source, flags);
  };
}

let instrumented;

function instrumentedBundle() {
  const bundle = bundleOfEntries({ target: "es5" });
  return inventoryOf(bundle).builders.reduceRight(
    (code, { start, end, place }) =>
      `${code.slice(0, start)}(recorderAt(built, lackingFlags, "${place()}"))${code.slice(end)}`,
    bundle.code,
  );
}

/** An ES5 script that uses every entry, and leaves what they built in the variable `built`. */
export function recordingScript(lackingFlags = "") {
  return [
    `var entries, built = [], lackingFlags = "${lackingFlags}"`,
    recorderAt,
    (instrumented ??= instrumentedBundle()),
    USE_ENTRIES,
    "useEntries(entries)",
  ].join("\n;");
}

/** What a recording script built, in the form of an inventory's patterns. */
export function builtPatterns(built) {
  return Array.from(built, (pattern) => ({ ...pattern, place: () => pattern.place }));
}
