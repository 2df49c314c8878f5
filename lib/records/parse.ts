import { Failure } from "../infra/failure.js";
import type { ValidationErrorName } from "../infra/validation-error.js";
import { basicURLParser } from "../parser/basic-url-parser.js";
import type { ParsedURL } from "../parser/record.js";
import { stateNamed, type StateName } from "../parser/state-names.js";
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

function baseOf({ baseURL }: ParseOptions): ParsedURL | null {
  return baseURL ? fromRecord(baseURL) : null;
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
  const parsed = url ? fromRecord(url) : undefined;
  const state = stateOverride ? stateNamed(stateOverride) : undefined;
  const result = basicURLParser(
    toDOMString(input),
    baseOf(options),
    parsed,
    state,
    encoderFor(options.encoding),
  );
  if (url) toRecord(parsed!, url);
  return result instanceof Failure ? null : url || toRecord(result);
}

/**
 * https://url.spec.whatwg.org/#concept-url-parser
 *
 *     parseURL("https://example.com/a/b").path; // ["a", "b"]
 *
 * Returns null for failure.
 */
export function parseURL(input: string, options: ParseOptions = {}): URLRecord | null {
  return basicURLParse(input, { baseURL: options.baseURL, encoding: options.encoding });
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
    url: result instanceof Failure ? null : toRecord(result),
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
  return isValidURL(toDOMString(input), baseOf(options));
}
