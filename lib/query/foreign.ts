// The options of qs and query-string, which people leave behind when they move here. To ignore one
// would give a wrong result, and with `filter` would write what it was meant to hide. So each is an
// error that says what to write, unless it changes nothing or its replacement is given too.

import { getMember, getOwn } from "./objects.js";
import type { Settings } from "./settings-type.js";

/** What the options are for. `withOptions` cannot yet tell, so its use is "any". */
export type Use = "read" | "write" | "link" | "any";

/** What to do about an option, or false if nothing is lost. */
type Advice = string | false;

/** One option that the caller gave and we do not have. It is never undefined or null. */
interface Leftover {
  name: string;
  value: unknown;
  settings: Settings;
  /** Whether the caller left out this option of ours. */
  lacks(name: keyof Settings): boolean;
}

// The defaults of qs. To give one is the same as to leave it out.
const QS_ARRAY_LIMIT = 20;
const QS_DEPTH = 5;
const QS_PARAMETER_LIMIT = 1000;

const ARRAY_FORMATS: Record<string, string> = {
  none: '"repeat"',
  brackets: '"bracket"',
  indices: '"index"',
  separator: '"comma"',
  "bracket-separator": '"comma" with emptyArrays: true, and name the key "a[]"',
  "colon-list-separator": '"bracket" with brackets: [":list", ""]',
};

/** What to write for a value of `arrayFormat` that is theirs. */
export function ourArrayFormat(theirs: unknown): string | undefined {
  return typeof theirs === "string" ? getOwn(ARRAY_FORMATS, theirs) : undefined;
}

/** Whether an option with one of our names has a value of theirs: `comma: true`, or `encode: true`. */
export function isForeignSwitch(name: string, value: unknown): boolean {
  return typeof value === "boolean" && (name === "comma" || name === "encode" || name === "decode");
}

export function refuseForeign(options: object, settings: Settings, use: Use): void {
  const lacks = (name: string): boolean => getMember(options, name) === undefined;
  for (const name in options) {
    const value = getMember(options, name);
    if (value === undefined || value === null) continue;
    const leftover = { name, value, settings, lacks };
    const advice =
      eitherWay(leftover) ||
      (use === "read" ? inReading(leftover) : use !== "any" && inWriting(leftover, use));
    if (advice) throw new TypeError(`The option ${name} is not supported; ${advice}`);
  }
}

function eitherWay({ name, value, settings, lacks }: Leftover): Advice {
  switch (name) {
    case "allowDots":
      return !!value && !settings.dot && lacks("formatter") && 'write nesting: "mixed"';
    case "allowEmptyArrays":
      return value === true && lacks("emptyArrays") && "write emptyArrays: true";
    case "arrayFormatSeparator":
      return value !== "," && settings.comma === "," && "write comma";
    case "delimiter": {
      const isOther = typeof value === "string" ? value !== "&" : value instanceof RegExp;
      return isOther && lacks("separator") && "write separator, which is one string";
    }
    default:
      return false;
  }
}

function inReading({ name, value, settings, lacks }: Leftover): Advice {
  const isOn = value === true;
  switch (name) {
    case "allowSparse":
      return isOn && settings.gaps !== "keep" && 'write gaps: "keep"';
    case "arrayLimit": {
      const isOther = typeof value === "number" && value !== QS_ARRAY_LIMIT;
      // `presets.qs` gives `gaps`, but not in place of this.
      return isOther && (lacks("gaps") || settings.gaps === QS_ARRAY_LIMIT) && "write gaps";
    }
    case "charset":
      return value === "iso-8859-1" && lacks("decode") && "write decode";
    case "charsetSentinel":
      return isOn && lacks("transform") && "write a transform that drops the key utf8";
    case "comma":
      return isOn && !settings.comma && 'write arrayFormat: "comma"';
    case "decodeDotInKeys":
      return isOn && lacks("formatter") && "write a formatter";
    case "decoder":
      return (
        typeof value === "function" && lacks("decode") && "write decode, a function of the text"
      );
    case "depth":
      if (value === 0 || value === false) {
        const advice = 'write nesting: "none", arrayFormat: "repeat", or maxDepth';
        return !!settings.open && lacks("maxDepth") && advice;
      }
      return value !== QS_DEPTH && isLostDepth(value, settings, lacks) && "write maxDepth";
    case "parameterLimit": {
      const isOther = value !== QS_PARAMETER_LIMIT && isBelow(value, settings.maxPairs);
      return isOther && lacks("maxPairs") && "write maxPairs";
    }
    case "parseArrays":
      return value === false && settings.indexes !== "none" && 'write indexes: "none"';
    case "parseBooleans":
    case "parseNumbers":
      // A schema is no replacement, since it converts only the keys that it names.
      return isOn && settings.types !== true && "write types: true, or remove it and use a schema";
    case "strictDepth":
      return isOn && lacks("maxDepth") && "write maxDepth";
    case "strictMerge":
      return value === false && "remove it, and expect an array of the object and the value";
    case "strictNullHandling":
      return isOn && lacks("bareKeys") && 'write nulls: "bare", bareKeys: "null"';
    case "throwOnLimitExceeded":
      return isOn && lacks("maxPairs") && "write maxPairs";
    default:
      return false;
  }
}

function inWriting({ name, value, settings, lacks }: Leftover, use: Use): Advice {
  const isOn = value === true;
  const isFunction = typeof value === "function";
  switch (name) {
    case "addQueryPrefix":
      return isOn && use !== "link" && 'call withQuery("", data, options)';
    case "charset":
      return value === "iso-8859-1" && lacks("encode") && "write encode";
    case "charsetSentinel":
      return isOn && "remove it, and add the key utf8 to the data";
    case "commaRoundTrip":
      return isOn && !!settings.comma && 'remove it, and name the key "a[]"';
    case "depth":
      return isLostDepth(value, settings, lacks) && "write maxDepth";
    case "encodeDotInKeys":
      return isOn && lacks("formatter") && "write a formatter";
    case "encoder":
      return isFunction && lacks("encode") && "write encode, a function of the text";
    case "encodeValuesOnly":
      return isOn && escapesKeys(settings, lacks) && 'write escapeKeys: "none"';
    case "filter":
    case "replacer":
      return (
        (isFunction || Array.isArray(value)) &&
        !settings.transform &&
        "write a transform, which returns [key, value], true or false for each pair"
      );
    case "format":
      return lacks("space") && settings.encode === undefined && forFormat(value, settings);
    case "indices":
      if (isOn) return lacks("arrayFormat") && 'write arrayFormat: "index"';
      return value === false && settings.arrayFormat === "index" && 'write arrayFormat: "repeat"';
    case "serializeDate":
      return isFunction && !settings.transform && "remove it, and convert the dates first";
    case "skipEmptyString":
      return isOn && settings.drop.indexOf("") < 0 && 'write drop: [""]';
    case "skipNull":
    case "skipNulls":
      return isOn && settings.drop.indexOf(null) < 0 && "write drop: [null]";
    case "strictNullHandling":
      return isOn && settings.nulls === "empty" && 'write nulls: "bare", bareKeys: "null"';
    default:
      return false;
  }
}

/** A limit above ours is not silently lost, since going past ours is an error that names it. */
function isBelow(value: unknown, ourLimit: number): boolean {
  return typeof value === "number" && value < ourLimit;
}

function isLostDepth(value: unknown, { maxDepth }: Settings, lacks: Leftover["lacks"]): boolean {
  return isBelow(value, maxDepth) && lacks("maxDepth");
}

/** `space` without `strict` leaves the brackets readable, and serves in place of `escapeKeys`. */
function escapesKeys({ encode, escapeKeys }: Settings, lacks: Leftover["lacks"]): boolean {
  return encode !== false && (escapeKeys === "all" || (lacks("escapeKeys") && lacks("space")));
}

/** With no `space`, a space is "%20" if `strict` is set, and otherwise "+". */
function forFormat(format: unknown, { strict }: Settings): Advice {
  if (!strict) return format === "RFC3986" && "write strict: true";
  if (format === "RFC1738") return 'write space: "+"';
  return format === "WHATWG" && 'write strict: false, escapeKeys: "all"';
}
