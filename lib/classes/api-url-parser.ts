import { Failure } from "../infra/failure.js";
import { basicURLParser } from "../parser/basic-url-parser.js";

import type { ParsedURL } from "../parser/record.js";
import { isSurelySerialized, splitSerialized } from "../parser/shortcut.js";

/**
 * https://url.spec.whatwg.org/#api-url-parser
 *
 * Where the shortcut applies, the result is the href in place of a record.
 */
export function apiURLParser(input: string, base?: string): ParsedURL | string | Failure {
  let parsedBase = null;
  if (base !== undefined) {
    parsedBase = isSurelySerialized(base) ? splitSerialized(base) : basicURLParser(base, null);
    if (parsedBase instanceof Failure) return parsedBase;
  }
  return isSurelySerialized(input) ? input : basicURLParser(input, parsedBase);
}

/** As `apiURLParser`, but failure is an error with the `code`, `input` and `base` of Node's. */
export function parseOrThrow(input: string, base?: string): ParsedURL | string {
  const result = apiURLParser(input, base);
  if (typeof result === "string" || !(result instanceof Failure)) return result;

  // The message quotes neither string: there is no telling a password in text that does not parse.
  const subject = base !== undefined && apiURLParser(base) instanceof Failure ? "base" : "input";
  const error: TypeError & { code?: string; input?: string; base?: string } = new TypeError(
    `Invalid URL ${subject}: ${result.reason}`,
  );
  error.code = "ERR_INVALID_URL";
  error.input = input;
  if (base !== undefined) error.base = base;
  throw error;
}
