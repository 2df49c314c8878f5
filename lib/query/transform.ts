// The option `transform`, which stands between the pairs and the keys in both directions.

import { refuse } from "./errors.js";
import { hasOwn } from "./objects.js";
import type { Pair } from "./options.js";
import type { OnPair } from "./read/pairs.js";
import type { Settings } from "./settings.js";

/** Puts the option `transform` in front of `onPair`. */
export function transforming(onPair: OnPair, { transform }: Settings): OnPair {
  if (!transform) return onPair;
  // An item follows another only if that one was kept, and under the same key.
  let keptKey: string | undefined;
  return (key, value, isNextItem) => {
    if (!isNextItem) keptKey = undefined;
    const result = transform(key, value);
    if (!result) return;
    if (result !== true && isNewPair(result, key, value)) {
      key = result[0];
      value = result[1];
    }
    onPair(key, value, key === keptKey);
    keptKey = key;
  };
}

/**
 * Whether a truthy result replaces the pair. Tests often give something other than true, and that
 * keeps the pair. But qs's `filter` returns the new value, and to take its "***" for true would
 * write the password. So new text is an error.
 *
 *     key.match(/^a/), value.length, value    keeps the pair
 *     [key, "***"]                            replaces it
 *     "***", value.slice(-4), ["***"]         is an error
 */
function isNewPair(result: unknown, key: string, value: string | null): result is Pair {
  const isList = Array.isArray(result) && !isMatch(result);
  if (isList && result.length > 1) return true;
  if (isList || (typeof result === "string" && !isEcho(result, key, value)))
    refuse([key], "got a value from transform; return [key, value] to change it, or true or false");
  return false;
}

/** Whether the array is what `match` or `exec` gives. */
function isMatch(array: unknown[]): boolean {
  return hasOwn(array, "index");
}

/** Whether the text is what a test gives back: the value, perhaps trimmed, or a part of the key. */
function isEcho(text: string, key: string, value: string | null): boolean {
  if (text === value || text === key) return true;
  return key.indexOf(text) >= 0 || (typeof value === "string" && text === value.trim());
}
