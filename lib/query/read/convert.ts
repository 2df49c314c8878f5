// The fourth layer, reading: turns text into the values that `types`, `alwaysArray` and JSON
// nesting ask for.

import { entriesOf, sorted } from "../entries.js";
import { checkDepth, refuse } from "../errors.js";
import { getOwn, isDictionary, setOwn, type Dictionary } from "../objects.js";
import type { Schema, Type } from "../schema-types.js";
import { isSchema, isTextType, itemType } from "../schema.js";
import type { Settings } from "../settings.js";
import type { Steps } from "../steps.js";

/** Text that `nesting: "json"` tries to read as JSON. */
export const JSON_START = /^["\[{]/;

/** What the text of a pair means without a schema. */
export function interpret(text: string | null, settings: Settings): unknown {
  if (text === null) return null;
  if (settings.nesting === "json" && JSON_START.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // It only looked like JSON.
    }
  }
  return settings.types === true ? guess(text) : text;
}

/** A number, a boolean or null, if writing that gives the same text. Otherwise the text. */
function guess(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  if (text === "null") return null;
  return isFinite(+text) && String(+text) === text ? +text : text;
}

/** Past this, a number may not be the one that its text spells. */
const EXACT_LIMIT = 9e15;

function toNumber(text: string): unknown {
  // `parseFloat` rules out blanks and hexadecimal.
  const isDecimal = parseFloat(text) === +text;
  return isDecimal && Math.abs(+text) < EXACT_LIMIT ? +text : guess(text);
}

/** Forms send "on" for a checkbox with no value, and "1" and "0" by convention. */
function toBoolean(text: string): unknown {
  if (text === "true" || text === "1" || text === "on") return true;
  if (text === "false" || text === "0" || text === "off") return false;
  return text;
}

/** Whether any text is a value of the type, or of its items. */
function takesAnyText(type: Type): boolean {
  const item = itemType(type);
  return item ? takesAnyText(item) : isTextType(type);
}

/** Converts the value at `path`, whose entry in the schema is `type`. Undefined leaves it out. */
export function convert(
  value: unknown,
  type: Type | undefined,
  path: Steps,
  settings: Settings,
): unknown {
  checkDepth(path, settings);
  if (!type) {
    if (isDictionary(value)) return convertObject(value, {}, path, settings);
    const isWrapped = settings.alwaysArray && typeof path[path.length - 1] === "string";
    return Array.isArray(value) || isWrapped ? convertItems(value, type, path, settings) : value;
  }

  const { bareKeys, nulls } = settings;
  if (value === null && (bareKeys === "null" || nulls === "text")) return null;
  if (value === "null" && nulls === "text" && !takesAnyText(type)) return null;
  // This is what a form sends for a field that is not filled in.
  if (value === "" && !takesAnyText(type)) return undefined;

  if (itemType(type)) return convertItems(value, itemType(type), path, settings);
  if (isSchema(type) && isDictionary(value)) return convertObject(value, type, path, settings);
  return convertOne(value, type, path);
}

function convertObject(
  object: Dictionary,
  schema: Schema,
  path: Steps,
  settings: Settings,
): Dictionary {
  const entries = entriesOf(object);
  const result: Dictionary = {};
  for (const { key, value } of settings.sortParsed ? sorted(entries, settings) : entries) {
    const converted = convert(value, getOwn(schema, key), path.concat(key), settings);
    if (converted !== undefined) setOwn(result, key, converted);
  }
  return result;
}

/** A lone value is an array of one. An array of nothing but empty fields is left out, as they are. */
function convertItems(
  value: unknown,
  type: Type | undefined,
  path: Steps,
  settings: Settings,
): unknown[] | undefined {
  const items = Array.isArray(value) ? value : [value];
  const converted = items
    .map((item, i) => convert(item, type, path.concat(i), settings))
    .filter((item) => item !== undefined);
  return converted.length > 0 || items.length === 0 ? converted : undefined;
}

function convertOne(value: unknown, type: Type, path: Steps): unknown {
  if (typeof value === "string") {
    if (typeof type === "function") {
      try {
        return type(value);
      } catch (error) {
        refuse(path, `does not fit types: ${error}`);
      }
    }
    if (type === "number") value = toNumber(value);
    else if (type === "boolean") value = toBoolean(value);
  }
  if (typeof value === type) return value;
  const advice = Array.isArray(value) ? "; give it an array type, or set duplicates" : "";
  refuse(path, `does not fit types: not one ${typeof type === "string" ? type : "value"}${advice}`);
}
