// Chooses the format of one array. Where the one asked for would run the items together, indexes
// keep them apart.

import type { Settings } from "../settings.js";
import { spellsIndex } from "../steps.js";
import { hasPairs, isContainer, isFields, type Fields, type Value } from "./values.js";

export type ArrayFormat = Settings["arrayFormat"];

export function formatFor(items: Value[], wanted: ArrayFormat, settings: Settings): ArrayFormat {
  // A bare `a[]` would then be an empty array.
  if (wanted === "bracket" && settings.emptyArrays && items.indexOf(null) >= 0) return "index";
  if (!items.some(isContainer)) return wanted;
  if (wanted !== "bracket" || settings.rows === "split") return "index";
  // Brackets serve for rows that are plain to tell apart. With no indexes, they serve where they can.
  const canAppend =
    settings.indexes === "none" ? staysApart(items, settings) : startAlike(items, settings);
  return canAppend ? "bracket" : "index";
}

/** Whether the items are objects that all start with a single value, of the same name. */
function startAlike(items: Value[], settings: Settings): boolean {
  const readsDigitsAsIndex = !settings.formatter && (!settings.dot || settings.indexes === "dot");
  return items.every((item) => {
    if (!isFields(item) || item.entries.length === 0) return false;
    if (readsDigitsAsIndex && item.entries.some(({ key }) => spellsIndex(key))) return false;
    const { key, value } = item.entries[0];
    return key === (items[0] as Fields).entries[0].key && !isContainer(value);
  });
}

/** Whether a reader of `r[]` would see where each item begins. */
function staysApart(items: Value[], settings: Settings): boolean {
  return items.every((item, i) => {
    if (!isFields(item)) return !Array.isArray(item);
    const previous = i > 0 ? items[i - 1] : null;
    return !isFields(previous) || startsOnTakenPlace(item, previous, settings);
  });
}

/** Whether the first pair of `row` wants a place that `previous` has filled. */
function startsOnTakenPlace(row: Fields, previous: Fields, settings: Settings): boolean {
  const written = row.entries.filter((entry) => hasPairs(entry.value, settings));
  if (written.length === 0) return false;
  const { key, value } = written[0];
  return previous.entries.some(({ key: otherKey, value: other }) => {
    if (otherKey !== key || !hasPairs(other, settings)) return false;
    if (!isFields(value)) return !Array.isArray(value);
    return isFields(other) && startsOnTakenPlace(value, other, settings);
  });
}
