// The fourth layer, writing: reduces the caller's data to what a query can hold. Each `toJSON` is
// called here, once, so the writer can look ahead at the items of an array.

import { entriesOf, sorted, type Entry } from "../entries.js";
import { checkDepth, refuse } from "../errors.js";
import { getMember, hasMethod, isDictionary, isSet, itemsOfSet } from "../objects.js";
import { isDropped, type Settings } from "../settings.js";
import type { Steps } from "../steps.js";

export type Scalar = string | number | boolean;

/** An object. It is a list because an object would put keys such as "7" first, whatever `sort` says. */
export interface Fields {
  entries: Entry<Value>[];
}

/** An item that is left out is undefined, so that the others can keep their indexes. */
export type Items = (Value | undefined)[];

export type Value = Scalar | null | Items | Fields;

export function isScalar(value: unknown): value is Scalar {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

export function isContainer(value: Value | undefined): value is Items | Fields {
  return typeof value === "object" && value !== null;
}

export function isFields(value: Value | undefined): value is Fields {
  return isContainer(value) && !Array.isArray(value);
}

export function isPresent(value: Value | undefined): value is Value {
  return value !== undefined;
}

/** Gives undefined for what is to be left out. `ancestors` are the objects that hold `given`. */
export function toValue(
  given: unknown,
  path: Steps,
  ancestors: unknown[],
  settings: Settings,
): Value | undefined {
  if (isDropped(given, settings)) return undefined;
  checkDepth(path, settings);
  if (given === undefined || given === null || isScalar(given)) return given;
  if (typeof given === "bigint") return String(given);
  if (ancestors.indexOf(given) >= 0) refuse(path, "holds a cycle");

  ancestors.push(given);
  const value = objectToValue(given, path, ancestors, settings);
  ancestors.pop();
  return value;
}

function objectToValue(
  given: object,
  path: Steps,
  ancestors: unknown[],
  settings: Settings,
): Value | undefined {
  function child(step: string | number, item: unknown): Value | undefined {
    path.push(step);
    const value = toValue(item, path, ancestors, settings);
    path.pop();
    return value;
  }

  if (Array.isArray(given)) return given.map((item, i) => child(i, item));
  if (hasMethod(given, "toJSON")) {
    // Bytes have no one text, and an invalid date gives null.
    const json = isBuffer(given) ? null : (given as { toJSON(): unknown }).toJSON();
    if (json === null) refuse(path, "holds a value with no text");
    if (json !== given) return toValue(json, path, ancestors, settings);
  }
  if (isSet(given)) return itemsOfSet(given).map((item, i) => child(i, item));
  if (!isDictionary(given)) refuse(path, "holds a value with no text");

  const entries: Entry<Value>[] = [];
  for (const { key, value: item } of sorted(entriesOf(given), settings)) {
    const value = child(key, item);
    if (value !== undefined) entries.push({ key, value });
  }
  return { entries };
}

/** Node's `Buffer`, or a bundler's stand-in for it. */
function isBuffer(given: object): boolean {
  const Class = getMember(given, "constructor");
  return typeof Class === "function" && hasMethod(Class, "isBuffer");
}

/** The text after the "=". Null means that the key is bare. */
export function textOf(value: Scalar | null, { booleans, nulls, types }: Settings): string | null {
  if (typeof value === "string") return value;
  if (typeof value === "boolean" && booleans === "digits") return value ? "1" : "0";
  if (value !== null) return String(value);
  if (nulls === "empty") return "";
  return nulls === "text" || (!nulls && types === true) ? "null" : null;
}

export function toJSONText(value: Value): string {
  if (!isContainer(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.filter(isPresent).map(toJSONText).join()}]`;
  const members = value.entries.map(
    (entry) => `${toJSONText(entry.key)}:${toJSONText(entry.value)}`,
  );
  return `{${members.join()}}`;
}

/** Whether writing the value gives any pair. */
export function hasPairs(value: Value | undefined, settings: Settings): boolean {
  if (!isContainer(value)) return value !== undefined;
  if (!Array.isArray(value)) return value.entries.some((entry) => hasPairs(entry.value, settings));
  return settings.emptyArrays || value.some((item) => hasPairs(item, settings));
}
