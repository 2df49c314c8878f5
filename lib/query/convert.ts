// The fourth layer, reading: turns text into the values that `types`, `alwaysArray` and JSON
// nesting ask for.

import { checkDepth, refuse } from "./errors.js";
import { getOwn, isDictionary, type Dictionary } from "./objects.js";
import type { Path } from "./options.js";
import type { Type } from "./schema-types.js";
import type { Settings } from "./settings.js";

/** Text that `nesting: "json"` tries to read as JSON. */
export const JSON_START = /^["[{]/;

/** A number, a boolean or null, if writing that gives the same text. JSON writes NaN as null. */
function guess(text: string): unknown {
  return text === "true" || text === "false" || JSON.stringify(+text) === text
    ? JSON.parse(text)
    : text;
}

/** `parseFloat` rules out "" and hexadecimal. A huge integer must be one that a number can hold. */
function toNumber(text: string): unknown {
  return parseFloat(text) === +text && Math.abs(+text) < 9e15 ? +text : guess(text);
}

/** What the text of a pair means without a schema. */
export function interpret(text: string | null, settings: Settings): unknown {
  if (settings.nesting === "json" && JSON_START.test(text!)) {
    try {
      return JSON.parse(text!);
    } catch {
      // It only looked like JSON.
    }
  }
  return settings.types === true ? guess(text!) : text;
}

/** The type of an array type's items. */
export function itemType(type: Type | undefined): Type | undefined | false {
  return Array.isArray(type)
    ? type[0]
    : typeof type === "string" && /]$/.test(type) && (type.slice(0, -2) as Type);
}

/** Converts the value at `path`, in place. `type` is the schema's entry for it. */
export function convert(
  value: unknown,
  type: Type | undefined | false,
  path: Path,
  settings: Settings,
): unknown {
  checkDepth(path, settings);
  if (isDictionary(value) && (!type || isDictionary(type))) {
    Object.keys(value).forEach((key) => {
      (value as Dictionary)[key] = convert(
        (value as Dictionary)[key],
        type && (getOwn(type as Dictionary, key) as Type | undefined),
        path.concat(key),
        settings,
      );
    });
    return value;
  }

  if (
    type
      ? itemType(type as Type)
      : Array.isArray(value) || (settings.alwaysArray && typeof path[path.length - 1] === "string")
  ) {
    return ([] as unknown[])
      .concat(value)
      .map((item, i) => convert(item, itemType(type as Type), path.concat(i), settings));
  }

  if (typeof value === "string") {
    if (typeof type === "function") {
      try {
        return type(value);
      } catch (error) {
        refuse(path, `does not fit types: ${error}`);
      }
    }
    if (type === "boolean") value = guess(value);
    else if (type === "number") value = toNumber(value);
  }
  return !type || typeof value === type
    ? value
    : refuse(path, `does not fit types: not one ${typeof type === "string" ? type : "value"}`);
}
