// The second layer, writing: decoded pairs to a query string.

import { encoderFor, standardDecode, type Codec } from "../codec.js";
import { checkPairCount, refuse } from "../errors.js";
import { takesItems } from "../keys.js";
import { keyLength, type OnPair } from "../read/pairs.js";
import type { Settings } from "../settings.js";

/** Whether a reader would find the mark in the text, or before the one that follows the text. */
function spells(mark: string, text: string): boolean {
  return mark.length === 1 ? text.indexOf(mark) >= 0 : (text + mark).indexOf(mark) < text.length;
}

function keyEncoderFor(encode: Codec, settings: Settings): Codec {
  const { escapeKeys } = settings;
  if (escapeKeys === "none") return unescapedKey;
  if (escapeKeys === "all" || !settings.open) return encode;

  // A mark such as "+" must stay escaped.
  const marks = [settings.open, settings.close, settings.dot].filter(
    (mark) => mark !== "" && standardDecode(mark) === mark,
  );
  const escapedMarks = marks.map((mark) => encode(mark));
  return (key) =>
    marks.reduce((text, mark, i) => text.split(escapedMarks[i]).join(mark), encode(key));
}

function unescapedKey(key: string): string {
  if (standardDecode(key) !== key || key.indexOf("#") >= 0)
    refuse([key], "would not read back; change escapeKeys");
  return key;
}

/**
 * Gives a function that adds a pair to `pieces`, which add up to the query. No piece grows, since on
 * goja each `+=` would copy all the items of a comma list.
 */
export function pairWriter(pieces: string[], settings: Settings): OnPair {
  const { separator, equals, comma, escapedCommas } = settings;
  const encode = encoderFor(settings);
  const encodeKey = keyEncoderFor(encode, settings);
  let count = 0;
  // The key of the last pair, if a comma can add an item to that pair.
  let openKey: string | undefined;

  // Escaping cannot rule out every mark, such as "+", nor any if the caller does the escaping.
  function refuseMarks(key: string): never {
    refuse([key], "would not read back; change encode, nulls or the marks");
  }

  function encodeValue(key: string, value: string): string {
    if (typeof value !== "string" && !settings.encode)
      refuse([key], "got a value that is not text; return a string or null in the pair");
    const item = encode(value);
    if (item === undefined) refuse([key], "got nothing from encode; return the escaped text");
    if (!comma) return item;
    if (spells(comma, item) && takesItems(key, value, settings)) refuseMarks(key);
    if (escapedCommas && spells(comma, value) && takesItems(key, value, settings))
      refuse([key], "would not read back; change escapedCommas");
    return item;
  }

  function encodePair(key: string, item: string | null): string {
    const name = encodeKey(key);
    const text = item === null ? name : name + equals + item;
    const isAmbiguous = spells(equals, name) || spells(equals, item ?? "");
    if (!text || (isAmbiguous && keyLength(text, settings) !== name.length)) refuseMarks(key);
    return text;
  }

  return (key, value) => {
    checkPairCount(++count, key, settings);
    const item = value === null ? null : encodeValue(key, value);
    const isNextItem = item !== null && key === openKey;
    const text = isNextItem ? comma + item : encodePair(key, item);
    if (spells(separator, text)) refuseMarks(key);
    pieces.push(isNextItem || count === 1 ? text : separator + text);
    openKey = comma && item !== null ? key : undefined;
  };
}
