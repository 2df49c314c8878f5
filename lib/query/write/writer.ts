// The third layer, writing: gives each value its key, and checks that the key would read back.

import type { Entry } from "../entries.js";
import { refuse } from "../errors.js";
import { gapsAt } from "../gaps.js";
import { spellStep, splitKey } from "../keys.js";
import type { Path } from "../options.js";
import { JSON_START } from "../read/convert.js";
import type { OnPair } from "../read/pairs.js";
import { fitToSchema } from "../schema.js";
import type { Settings } from "../settings.js";
import { endsInAppend, isIndex, spellsIndex, type Step, type Steps } from "../steps.js";
import { transforming } from "../transform.js";
import { formatFor, type ArrayFormat } from "./array-format.js";
import { pairWriter } from "./pairs.js";
import {
  hasPairs,
  isContainer,
  isPresent,
  textOf,
  toJSONText,
  toValue,
  type Fields,
  type Items,
  type Scalar,
  type Value,
} from "./values.js";

interface Writer {
  readonly settings: Settings;
  readonly onPair: OnPair;
  /** The path of the value that is being written. Each function's `key` is its spelling. */
  readonly path: Steps;
}

export function write(entries: Entry[], settings: Settings): string {
  const pieces: string[] = [];
  const onPair = transforming(pairWriter(pieces, settings), settings);
  for (const { key, value: given } of entries) {
    const value = toValue(given, [key], [], settings);
    if (value !== undefined)
      writeEntry({ settings, onPair, path: pathOfEntry(key, settings) }, key, value);
  }
  return pieces.join("");
}

/** A key at the top level may already be spelled as a path, as in `{ "page[size]": 10 }`. */
export function pathOfEntry(key: string, settings: Settings): Steps {
  return settings.formatter ? [key] : fitToSchema(splitKey(key, settings), settings);
}

function writeEntry(writer: Writer, key: string, value: Value): void {
  const { nesting, open, close } = writer.settings;
  if (nesting === "json" && (isContainer(value) || JSON_START.test(String(value)))) {
    writeValue(writer, key, toJSONText(value));
  } else if (Array.isArray(value) && endsInAppend(writer.path)) {
    // The brackets of `{ "ids[]": [1, 2] }` are those of the array itself.
    writer.path.pop();
    writeItems(writer, key.slice(0, -(open + close).length), value, "bracket");
  } else {
    writeValue(writer, key, value);
  }
}

function writeValue(writer: Writer, key: string, value: Value): void {
  if (Array.isArray(value)) writeItems(writer, key, value, writer.settings.arrayFormat);
  else if (isContainer(value)) writeFields(writer, key, value);
  else writeTexts(writer, key, [textOf(value, writer.settings)]);
}

function writeChild(writer: Writer, key: string, step: Step, value: Value): void {
  writer.path.push(step);
  writeValue(writer, key + spellStep(step, writer.settings), value);
  writer.path.pop();
}

function writeFields(writer: Writer, key: string, { entries }: Fields): void {
  // Keys that are all indexes need only the brackets of an array format.
  const isIndexed = entries.length > 0 && entries.every((entry) => spellsIndex(entry.key));
  if (!isIndexed || !writer.settings.open) requireNesting(writer);
  for (const entry of entries) writeChild(writer, key, entry.key, entry.value);
}

function writeItems(writer: Writer, key: string, items: Items, wanted: ArrayFormat): void {
  const { settings, path } = writer;
  const present = items.filter(isPresent);
  if (present.length === 0) {
    if (settings.emptyArrays) writeAppended(writer, key, [null]);
    return;
  }
  const isFlat = !present.some(isContainer);
  if (!isFlat) requireNesting(writer);

  const format = formatFor(present, wanted, settings);
  const leavesGaps = format === "index" && gapsAt(path, path.length, settings) !== "close";
  // A `transform` may leave any item with no pairs, so with one there is nothing to promise.
  if (!leavesGaps && !settings.transform && !present.every((item) => hasPairs(item, settings)))
    refuse(path, 'holds an empty item, which has no pairs; remove it, or use nesting: "json"');

  if (format === "index" || !isFlat) {
    (leavesGaps ? items : present).forEach((item, i) => {
      if (item !== undefined) writeChild(writer, key, format === "index" ? i : null, item);
    });
  } else {
    const texts = present.map((item) => textOf(item as Scalar | null, settings));
    if (format === "bracket") writeAppended(writer, key, texts);
    else writeTexts(writer, key, texts);
  }
}

function requireNesting({ settings, path }: Writer): void {
  if (settings.nesting === "none" && !settings.formatter)
    refuse(path, "holds a nested value; set nesting");
}

function writeAppended(writer: Writer, key: string, texts: (string | null)[]): void {
  writer.path.push(null);
  writeTexts(writer, key + spellStep(null, writer.settings), texts);
  writer.path.pop();
}

/** Writes a pair for each text, all with one key. */
function writeTexts(
  { settings, onPair, path }: Writer,
  key: string,
  texts: (string | null)[],
): void {
  if (settings.formatter) {
    for (const text of texts) {
      const pair = settings.formatter.write(path.slice() as Path, text);
      onPair(pair[0], pair[1]);
    }
  } else {
    checkKey(key, path, settings);
    for (const text of texts) onPair(key, text);
  }
}

/** Marks count whether or not they are escaped, so not every name can be written. */
function checkKey(key: string, path: Steps, settings: Settings): void {
  const read = pathOfEntry(key, settings);
  path.forEach((step, i) => {
    if (read.length === path.length && read[i] === step) return;
    if (read.length !== path.length || !isSpelledAlike(read[i], step))
      refuse(path, "would not read back; change nesting or the marks");
    // What remains is digits that are written as a name and read as an index, or the reverse.
    if (!isIndex(step) && gapsAt(read, i, settings) === "close")
      refuse(path, 'would not read back; set gaps: "keep"');
    if (!isIndex(read[i]) && settings.indexes === "none")
      refuse(path, "would not read back; start each row with the same key, or change indexes");
  });
}

function isSpelledAlike(a: Step, b: Step): boolean {
  return a !== null && b !== null && String(a) === String(b);
}
