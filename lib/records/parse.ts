import { Failure } from "../infra/failure.js";
import type { StateName } from "../infra/state-name.js";
import type { ValidationErrorName } from "../infra/validation-error.js";
import { basicURLParser, parseInto } from "../parser/basic-url-parser.js";
import type { StateSteps } from "../parser/machine.js";
import { newURL } from "../parser/record.js";
import { recordOf, type SerializedURL } from "../parser/serialized-url.js";
import { serialize } from "../parser/serializer.js";
import { STATES } from "../parser/states/index.js";
import { trimControlsAndSpaces } from "../parser/strip.js";
import { record } from "../validation/recorder.js";
import { isValidURL } from "../validation/valid-url-string.js";
import { toDOMString } from "../webidl/conversions.js";
import { encoderFor } from "./encoding.js";
import { fromRecord, toRecord, type URLRecord } from "./url-record.js";

export interface ParseOptions {
  /** The record that a relative URL is resolved against. */
  baseURL?: URLRecord | null;
  /** The label of the query's encoding. Any but UTF-8 needs `evergreen-url/encodings`. */
  encoding?: string;
}

export interface BasicParseOptions extends ParseOptions {
  /** A record to change in place. */
  url?: URLRecord | null;
  /** The state to start in. */
  stateOverride?: StateName | null;
}

function stateNamed(name: StateName): StateSteps {
  if (Object.prototype.hasOwnProperty.call(STATES, name)) return STATES[name];
  throw new TypeError(`"${name}" is not a state of the URL parser`);
}

function baseOf({ baseURL }: ParseOptions): SerializedURL | null {
  return baseURL ? serialize(fromRecord(baseURL)) : null;
}

function toRecordOrNull(result: SerializedURL | Failure): URLRecord | null {
  return result instanceof Failure ? null : toRecord(recordOf(result));
}

/**
 * https://url.spec.whatwg.org/#concept-basic-url-parser
 *
 *     basicURLParse("8080", { url, stateOverride: "port" }); // url, whose port is now 8080
 *
 * Returns null for failure. As in the standard, `url` keeps what was set before the failure.
 */
export function basicURLParse(input: string, options: BasicParseOptions = {}): URLRecord | null {
  const { url, stateOverride } = options;
  if (!url && !stateOverride) return parseURL(input, options);

  const parsed = url ? fromRecord(url) : newURL();
  const failure = parseInto(
    parsed,
    url ? toDOMString(input) : trimControlsAndSpaces(toDOMString(input)),
    stateOverride ? stateNamed(stateOverride) : null,
    options.baseURL ? fromRecord(options.baseURL) : null,
    encoderFor(options.encoding),
  );
  const result = toRecord(parsed, url || undefined);
  return failure ? null : result;
}

/**
 * https://url.spec.whatwg.org/#concept-url-parser
 *
 *     parseURL("https://example.com/a/b").path; // ["a", "b"]
 *
 * Returns null for failure.
 */
export function parseURL(input: string, options: ParseOptions = {}): URLRecord | null {
  return toRecordOrNull(
    basicURLParser(toDOMString(input), baseOf(options), encoderFor(options.encoding)),
  );
}

/**
 * As `parseURL`, with the names of the validation errors.
 *
 *     parseURLWithValidationErrors("https://example.com/%s").validationErrors; // ["invalid-URL-unit"]
 *
 * `check`, in `evergreen-url/validation`, also gives their positions.
 */
export function parseURLWithValidationErrors(
  input: string,
  options: ParseOptions = {},
): { url: URLRecord | null; validationErrors: ValidationErrorName[] } {
  const { result, errors } = record(
    toDOMString(input),
    baseOf(options),
    encoderFor(options.encoding),
  );
  return {
    url: toRecordOrNull(result),
    validationErrors: errors.map((error) => error.name),
  };
}

/**
 * Whether `input` fits the grammar of https://url.spec.whatwg.org/#valid-url-string
 *
 *     isValidURLString("https://example.com/a b"); // false, though it parses
 */
export function isValidURLString(
  input: string,
  options: Pick<ParseOptions, "baseURL"> = {},
): boolean {
  return isValidURL(toDOMString(input), options.baseURL ? fromRecord(options.baseURL) : null);
}
