import { Failure } from "../infra/failure.js";
import { basicURLParser } from "../parser/basic-url-parser.js";
import type { SerializedURL } from "../parser/serialized-url.js";

/** https://url.spec.whatwg.org/#api-url-parser */
export function apiURLParser(input: string, base?: string): SerializedURL | Failure {
  let parsedBase = null;
  if (base !== undefined) {
    parsedBase = basicURLParser(base, null);
    if (parsedBase instanceof Failure) return parsedBase;
  }
  return basicURLParser(input, parsedBase);
}

/** As `apiURLParser`, but failure is an error. */
export function parseOrThrow(input: string, base?: string): SerializedURL {
  const result = apiURLParser(input, base);
  if (!(result instanceof Failure)) return result;
  const subject = base !== undefined && apiURLParser(base) instanceof Failure ? "base" : "input";
  throw invalidURL(subject, result, input, base);
}

/** An error with the `code`, `input` and `base` of Node's. */
export function invalidURL(
  subject: "input" | "base",
  failure: Failure,
  input: string,
  base?: string,
): TypeError {
  // The message quotes neither string: there is no telling a password in text that does not parse.
  const error: TypeError & { code?: string; input?: string; base?: string } = new TypeError(
    `Invalid URL ${subject}: ${failure.reason}`,
  );
  error.code = "ERR_INVALID_URL";
  error.input = input;
  if (base !== undefined) error.base = base;
  return error;
}
