// Checks the caller's options, and fills in what they leave out.

import { isForeignSwitch, ourArrayFormat, refuseForeign, type Use } from "./foreign.js";
import { getMember, getOwn, hasOwn, type Dictionary } from "./objects.js";
import type { Options } from "./options.js";
import type { Settings } from "./settings-type.js";

export type { Settings };

const BRACKETS = ["[", "]"] as const;
const NOTHING: readonly unknown[] = [];

/** Every setting is an own property, so that none is ever looked for on `Object.prototype`. */
function defaults(nesting: Settings["nesting"]): Settings {
  return {
    space: undefined,
    strict: false,
    alsoEscape: "",
    keepEscapes: false,
    escapeKeys: undefined,
    decode: undefined,
    encode: undefined,
    separator: "&",
    equals: "=",
    comma: ",",
    escapedCommas: false,
    bareKeys: "empty",
    transform: undefined,
    maxPairs: 1e6,
    arrayFormat: "repeat",
    nesting,
    dot: ".",
    brackets: BRACKETS,
    indexes: "bracket",
    formatter: undefined,
    maxDepth: 32,
    gaps: "close",
    duplicates: "combine",
    rows: "group",
    emptyArrays: false,
    types: false,
    alwaysArray: false,
    drop: NOTHING,
    nulls: undefined,
    booleans: "text",
    sort: false,
    sortParsed: false,
    hashRoute: false,
    append: false,
    keepEmpty: false,
    open: "",
    close: "",
    namesInBrackets: false,
    schema: undefined,
  };
}

const CHOICES: Record<string, unknown[]> = {
  space: ["+", "%20"],
  escapeKeys: ["names", "all", "none"],
  bareKeys: ["empty", "null"],
  arrayFormat: ["repeat", "bracket", "index", "comma"],
  nesting: ["none", "dot", "bracket", "mixed", "json"],
  indexes: ["bracket", "dot", "none"],
  duplicates: ["combine", "first", "last"],
  rows: ["group", "split"],
  nulls: ["bare", "empty", "text"],
  booleans: ["text", "digits"],
};

function isValid(name: string, value: unknown): boolean {
  switch (name) {
    case "separator":
    case "equals":
    case "comma":
    case "dot":
      return typeof value === "string" && value !== "";
    case "alsoEscape":
      return typeof value === "string" && !/[A-Za-z\d]/.test(value);
    case "maxPairs":
    case "maxDepth":
      return typeof value === "number" && !isNaN(value);
    case "encode":
    case "decode":
      return value !== true;
    case "transform":
      return !value || typeof value === "function";
    case "brackets":
    case "drop":
      return Array.isArray(value);
    case "gaps":
      return value === "close" || value === "keep" || (typeof value === "number" && value >= 0);
    default: {
      const choices = getOwn(CHOICES, name);
      return !choices || choices.indexOf(value) >= 0;
    }
  }
}

/** Not JSON for every value, since that has null for NaN and nothing for a function. */
function shown(value: unknown): string {
  if (typeof value === "function") return "a function";
  const isData =
    typeof value === "string" || (typeof value === "object" && !(value instanceof RegExp));
  return isData ? JSON.stringify(value) : String(value);
}

function refuseValue(name: string, value: unknown): never {
  const choices = getOwn(CHOICES, name);
  const advice =
    (name === "arrayFormat" && ourArrayFormat(value)) || (choices && `"${choices.join('" or "')}"`);
  throw new TypeError(
    `The option ${name} cannot be ${shown(value)}${advice ? `; write ${advice}` : ""}`,
  );
}

/** With a `use`, an option of qs or query-string that it would lose is an error. */
export function settle(
  options?: Options,
  use?: Use,
  defaultNesting?: Settings["nesting"],
): Settings {
  const settings = defaults(defaultNesting ?? "none");
  let hasForeign = false;
  for (const name in options) {
    // V8 makes this test free inside `for…in`, but only when it is spelled out.
    const isOwn = Object.prototype.hasOwnProperty.call(options, name);
    const value = isOwn ? (options as Dictionary)[name] : getMember(options, name);
    if (value === undefined) continue;
    if (!hasOwn(settings, name)) hasForeign = true;
    else if (isValid(name, value)) (settings as unknown as Dictionary)[name] = value;
    else if (isForeignSwitch(name, value)) hasForeign = true;
    else refuseValue(name, value);
  }

  const { nesting, arrayFormat, types } = settings;
  const isFlat = nesting === "none" && arrayFormat === "repeat" && !settings.emptyArrays;
  settings.open = isFlat || nesting === "json" ? "" : settings.brackets[0];
  settings.close = settings.brackets[1];
  settings.namesInBrackets = nesting === "bracket" || nesting === "mixed";
  settings.schema = types && types !== true ? types : undefined;
  if (nesting !== "dot" && nesting !== "mixed") settings.dot = "";
  settings.escapeKeys ??= settings.strict ? "all" : "names";
  if (arrayFormat !== "comma") settings.comma = "";
  if (hasForeign && options && use) refuseForeign(options, settings, use);
  return settings;
}

export const NO_OPTIONS = /*#__PURE__*/ settle();

export function isDropped(value: unknown, { drop }: Settings): boolean {
  return drop.length > 0 && drop.indexOf(value) >= 0;
}
