// The second layer: a query string to and from its decoded pairs.

import { indexBefore, toScalarValueString } from "../infra/strings.js";
import { encoderFor, standardDecode } from "./codec.js";
import { checkPairCount, refuse } from "./errors.js";
import type { Pair } from "./options.js";
import type { Settings } from "./settings.js";

export type OnPair = (key: string, value: string | null) => void;

export function withoutPrefix(query: string | null | undefined): string {
  if (query === null || query === undefined) return "";
  if (typeof query !== "string") throw new TypeError("The query must be a string");
  return query[0] === "?" || query[0] === "#" ? query.slice(1) : query;
}

/** Puts the option `transform` in front of `onPair`. */
export function transforming(onPair: OnPair, { transform }: Settings): OnPair {
  if (!transform) return onPair;
  return (key, value) => {
    const result = transform(key, value);
    if (Array.isArray(result)) onPair(result[0], result[1]);
    else if (result) onPair(key, value);
  };
}

export function readPairs(query: string, settings: Settings, onPair: OnPair): void {
  const decode = settings.decode === false ? String : settings.decode || standardDecode;
  if (settings.decode === undefined) query = toScalarValueString(query);
  const length = query.length;
  let count = 0;
  // The next equals sign, "%" and "+" are looked for again only once they are behind us.
  let keyEnd = -1;
  let percent = -1;
  let plus = -1;

  for (let start = 0, end; start < length; start = end + settings.separator.length) {
    end = indexBefore(query, settings.separator, start, length);
    if (end === start) continue;
    if (keyEnd < start) keyEnd = indexBefore(query, settings.equals, start, length);
    if (percent < start) percent = indexBefore(query, "%", start, length);
    if (plus < start) plus = indexBefore(query, "+", start, length);
    // Up to here, the standard's decoder would change nothing.
    const plainEnd = settings.decode ? -1 : percent < plus ? percent : plus;
    let key = keyEnd < end ? query.slice(start, keyEnd) : query.slice(start, end);
    if (plainEnd < keyEnd) key = decode(key);

    // Items are split before they are decoded, so an escaped comma is data.
    const value = keyEnd < end ? query.slice(keyEnd + settings.equals.length, end) : "";
    const items = settings.comma && value.split(settings.comma);
    for (let i = 0; i < (items.length || 1); i++) {
      const item = items ? items[i] : value;
      checkPairCount(++count, key, settings);
      onPair(
        key,
        keyEnd < end || settings.bareKeys !== "null"
          ? plainEnd < end
            ? decode(item)
            : item
          : null,
      );
    }
  }
}

export function listPairs(query: string, settings: Settings): Pair[] {
  const pairs: Pair[] = [];
  readPairs(
    query,
    settings,
    transforming((key, value) => pairs.push([key, value]), settings),
  );
  return pairs;
}

/** Gives a function that adds the text of a pair to `texts`. */
export function pairWriter(texts: string[], settings: Settings): OnPair {
  const encode = settings.encode === false ? String : settings.encode || encoderFor(settings);
  let count = 0;
  let lastKey: string | null;

  /** Escaping cannot rule out every mark, such as "+", nor any if the caller does the escaping. */
  function spells(mark: string, text: string): boolean {
    return (text + mark).indexOf(mark) < text.length;
  }

  return (key, value) => {
    checkPairCount(++count, key, settings);
    let name = encode(key);
    if (settings.open && !settings.strict) {
      [settings.open, settings.close, settings.dot].forEach((mark) => {
        if (standardDecode(mark) === mark) name = name.split(encode(mark)).join(mark);
      });
    }
    const item = value === null ? "" : encode(value);
    const text = value === null ? name : name + settings.equals + item;
    if (
      !text ||
      spells(settings.equals, name) ||
      spells(settings.separator, text) ||
      (settings.comma && spells(settings.comma, item))
    )
      refuse([key], "would not read back; change encode, nulls or the marks");

    if (settings.comma && value !== null && key === lastKey)
      texts[texts.length - 1] += settings.comma + item;
    else texts.push(text);
    lastKey = value === null ? null : key;
  };
}
