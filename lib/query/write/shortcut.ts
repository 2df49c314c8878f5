// Most data needs none of the writer's care: plain objects, arrays, scalars and dates, under names
// that hold no marks. This writes such data in one pass, escaping each name once. It gives up on
// anything else, errors included, and a property test holds it to the writer.

import { isASCIIDigit } from "../../infra/char.js";
import { Count } from "../../infra/tuning.js";
import { encoderFor, type Codec } from "../codec.js";
import { hasOwn, isDictionary, type Dictionary } from "../objects.js";
import { isDropped, NO_OPTIONS, type Settings } from "../settings.js";
import { isScalar, textOf } from "./values.js";

interface Output {
  readonly settings: Settings;
  readonly encode: Codec;
  /** The brackets as they are written. */
  readonly open: string;
  readonly close: string;
  /** The query is these and then `text`. */
  readonly pieces: string[];
  text: string;
  pairs: number;
}

/** Anything deeper may be a cycle. */
const DEPTH_LIMIT = 32;

/** The query, or undefined for "don't know". */
export function writeOrdinary(data: unknown, settings: Settings): string | undefined {
  if (!isPlainObject(data) || !hasOrdinarySyntax(settings)) return undefined;
  const isReadable = settings.escapeKeys === "names";
  const output: Output = {
    settings,
    encode: encoderFor(settings),
    open: isReadable ? "[" : "%5B",
    close: isReadable ? "]" : "%5D",
    pieces: [],
    text: "",
    pairs: 0,
  };
  if (!addObject(output, "", data, 0)) return undefined;
  return output.pieces.length > 0 ? output.pieces.join("") + output.text : output.text;
}

function hasOrdinarySyntax(settings: Settings): boolean {
  const { nesting, brackets, separator, equals, comma, escapeKeys, indexes } = settings;
  const { encode, transform, formatter, schema, sort, emptyArrays } = settings;
  return (
    (nesting === "none" || nesting === "bracket") &&
    brackets === NO_OPTIONS.brackets &&
    separator === "&" &&
    equals === "=" &&
    escapeKeys !== "none" &&
    (indexes !== "none" || settings.arrayFormat !== "index") &&
    encode === undefined &&
    !(comma || transform || formatter || schema || sort || emptyArrays)
  );
}

/** Asking for the prototype is much faster than looking for methods on objects of many shapes. */
function isPlainObject(value: unknown): value is Dictionary {
  if (!isDictionary(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

// Each function below takes an escaped key, and returns false to give up.

function addObject(output: Output, key: string, object: Dictionary, depth: number): boolean {
  const { settings } = output;
  for (const name in object) {
    // V8 makes this free inside `for…in`, but only when it is spelled out.
    if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
    const escaped = output.encode(name);
    if (name === "" || (settings.open && escaped !== name && /[\[\]]/.test(name))) return false;
    if (depth > 0 && settings.gaps === "close" && isASCIIDigit(name.charCodeAt(0))) return false;
    const childKey = depth === 0 ? escaped : key + output.open + escaped + output.close;
    if (!addValue(output, childKey, object[name], depth)) return false;
  }
  return true;
}

function addArray(output: Output, key: string, items: unknown[], depth: number): boolean {
  const { arrayFormat, nesting } = output.settings;
  const isIndexed = arrayFormat === "index";
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!isScalar(item) && item !== null && !(isIndexed && nesting === "bracket")) return false;
    const itemKey =
      arrayFormat === "repeat" ? key : key + output.open + (isIndexed ? i : "") + output.close;
    const pairsBefore = output.pairs;
    if (!addValue(output, itemKey, item, depth) || output.pairs === pairsBefore) return false;
  }
  return true;
}

function addValue(output: Output, key: string, value: unknown, depth: number): boolean {
  const { settings } = output;
  if (depth > settings.maxDepth || depth > DEPTH_LIMIT) return false;
  if (value === undefined || isDropped(value, settings)) return true;

  if (isScalar(value) || value === null) {
    const text = textOf(value, settings);
    // Each piece joins the long text, since V8 copies both sides of a short concatenation.
    const upToKey = output.pairs++ > 0 ? `${output.text}&${key}` : key;
    output.text = text === null ? upToKey : `${upToKey}=${output.encode(text)}`;
    if (output.pairs % Count.Pairs === 0) {
      output.pieces.push(output.text);
      output.text = "";
    }
    return output.pairs <= settings.maxPairs;
  }
  if (Array.isArray(value)) return addArray(output, key, value, depth + 1);
  if (value instanceof Date && value.toJSON === Date.prototype.toJSON)
    return !isNaN(+value) && addValue(output, key, value.toJSON(), depth);
  if (settings.nesting !== "bracket" || !isPlainObject(value) || hasOwn(value, "toJSON"))
    return false;
  return addObject(output, key, value, depth + 1);
}
