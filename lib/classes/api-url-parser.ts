import { Failure } from "../infra/failure.js";
import { basicURLParser } from "../parser/basic-url-parser.js";
import type { SerializedURL } from "../parser/serialized-url.js";

/** A base to parse, one that is parsed already, or none. */
export type Base = string | SerializedURL | undefined;

/** https://url.spec.whatwg.org/#api-url-parser */
export function apiURLParser(input: string, base?: Base): SerializedURL | Failure {
  if (typeof base !== "string") return basicURLParser(input, base || null);
  const parsedBase = basicURLParser(base, null);
  return parsedBase instanceof Failure ? parsedBase : basicURLParser(input, parsedBase);
}

/** As `apiURLParser`, but failure is an error. */
export function parseOrThrow(input: string, base?: Base): SerializedURL {
  const result = apiURLParser(input, base);
  if (!(result instanceof Failure)) return result;
  const isBadBase = typeof base === "string" && apiURLParser(base) instanceof Failure;
  throw invalidURL(
    isBadBase ? "base" : "input",
    result,
    input,
    typeof base === "object" ? base.href : base,
  );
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
