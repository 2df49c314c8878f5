// The second layer, reading: a query string to its decoded pairs.

import { indexBefore, toScalarValueString } from "../../infra/strings.js";
import { decoderFor } from "../codec.js";
import { checkPairCount } from "../errors.js";
import { isEmptyArray, locate, splitKey, takesItems } from "../keys.js";
import type { Settings } from "../settings.js";

/** Each item of `a=1,2` comes as a pair of its own, with `isNextItem` set for all but the first. */
export type OnPair = (key: string, value: string | null, isNextItem?: boolean) => void;

export function withoutPrefix(query: string | null | undefined): string {
  if (query === null || query === undefined) return "";
  if (typeof query !== "string") throw new TypeError("The query must be a string");
  const first = query.charAt(0);
  return first === "?" || first === "#" ? query.slice(1) : query;
}

export function readPairs(query: string, settings: Settings, onPair: OnPair): void {
  const { separator, equals } = settings;
  const decode = decoderFor(settings);
  if (settings.decode === undefined) query = toScalarValueString(query);
  const length = query.length;
  let count = 0;
  // The next equals sign, "%" and "+" are looked for again only once they are behind us.
  let nextEquals = -1;
  let percent = -1;
  let plus = -1;

  for (let start = 0, end; start < length; start = end + separator.length) {
    end = indexBefore(query, separator, start, length);
    if (end === start) continue;
    if (nextEquals < start) nextEquals = indexBefore(query, equals, start, length);
    if (percent < start) percent = indexBefore(query, "%", start, length);
    if (plus < start) plus = indexBefore(query, "+", start, length);
    // Up to here, the standard's decoder would change nothing.
    const plainEnd = settings.decode ? -1 : Math.min(percent, plus);

    let keyEnd = Math.min(nextEquals, end);
    if (settings.namesInBrackets && keyEnd < end) {
      nextEquals = indexBefore(query, equals, keyEnd + 1, length);
      if (nextEquals < end) keyEnd = start + keyLength(query.slice(start, end), settings);
    }
    let key = query.slice(start, keyEnd);
    if (plainEnd < keyEnd) key = decode(key);
    checkPairCount(++count, key, settings);

    const value = keyEnd < end ? query.slice(keyEnd + equals.length, end) : "";
    if (keyEnd === end && isNullWhenBare(key, settings)) {
      onPair(key, null);
    } else if (settings.comma) {
      const items = splitItems(key, value, settings);
      count += items.length - 1;
      checkPairCount(count, key, settings);
      for (let i = 0; i < items.length; i++) onPair(key, items[i], i > 0);
    } else {
      onPair(key, plainEnd < end ? decode(value) : value);
    }
  }
}

function isNullWhenBare(key: string, settings: Settings): boolean {
  if (settings.bareKeys === "null") return true;
  return settings.emptyArrays && isEmptyArray(locate(key, null, settings), settings);
}

/** Items are split before they are decoded, so an escaped comma is data unless the options differ. */
function splitItems(key: string, value: string, settings: Settings): string[] {
  const decode = decoderFor(settings);
  let items = value.split(settings.comma).map((item) => decode(item));
  if (settings.escapedCommas) items = items.join(settings.comma).split(settings.comma);
  return items.length === 1 || takesItems(key, value, settings) ? items : [decode(value)];
}

/** The key of a pair ends at the first equals sign, unless that is part of a name: `a[>=]=23`. */
export function keyLength(pair: string, settings: Settings): number {
  const first = indexBefore(pair, settings.equals, 0, pair.length);
  const outside = equalsOutsideBrackets(pair, settings);
  if (outside === first) return first;
  const key = decoderFor(settings)(pair.slice(0, outside));
  return splitKey(key, settings).length > 1 ? outside : first;
}

/** The index of the first equals sign outside brackets. Failing that, of the first, or the end. */
export function equalsOutsideBrackets(pair: string, settings: Settings): number {
  const { equals, open, close } = settings;
  const pieces = pair.split(equals);
  if (settings.namesInBrackets && !settings.formatter) {
    const decode = decoderFor(settings);
    let isInside = false;
    let index = 0;
    for (const piece of pieces.slice(0, -1)) {
      const text = String(decode(piece));
      const lastOpen = text.lastIndexOf(open);
      const lastClose = text.lastIndexOf(close);
      if (lastOpen !== lastClose) isInside = lastOpen > lastClose;
      index += piece.length;
      if (!isInside) return index;
      index += equals.length;
    }
  }
  return pieces[0].length;
}
