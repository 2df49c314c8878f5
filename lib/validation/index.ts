// The entry `evergreen-url/validation`.

import { parseOrThrow } from "../classes/api-url-parser.js";
import { Failure } from "../infra/failure.js";
import type { ValidationErrorName } from "../infra/validation-error.js";
import { toDOMString } from "../webidl/conversions.js";
import { EXPLANATIONS, linkTo } from "./explanations.js";
import { record } from "./recorder.js";

export type { ValidationErrorName };

export interface ValidationError {
  /** The standard's name for it. */
  name: ValidationErrorName;
  /** The index of the code unit in the input where it lies. It may be the input's length. */
  position: number;
  /** Whether it made parsing fail. Only the last error can be fatal. */
  fatal: boolean;
  /** What is wrong, in plain words. */
  explanation: string;
  /** Where the standard defines it. */
  link: string;
}

export interface CheckResult {
  /** The parsed URL, serialized; or null if parsing failed. */
  href: string | null;
  /** The validation errors, in the order in which the parser met them. */
  errors: ValidationError[];
}

/**
 * Parses a URL and lists its https://url.spec.whatwg.org/#validation-error
 *
 *     check("https://example.com/a b").errors; // [{ name: "invalid-URL-unit", position: 21, … }]
 *
 * Only the input is checked. A base that does not parse is a `TypeError`.
 */
export function check(input: string, base?: string | { readonly href: string }): CheckResult {
  // A bare fragment resolves against any base, to a URL that serves as that base.
  const parsedBase = base === undefined ? null : parseOrThrow("#", toDOMString(base));
  const { result, errors } = record(toDOMString(input), parsedBase);
  // Only the parser knows why a domain failed.
  const detail =
    result instanceof Failure && /limit/.test(result.reason!) ? ` Here, ${result.reason}.` : "";
  return {
    href: result instanceof Failure ? null : result.href,
    errors: errors.map(({ name, position, fatal }) => ({
      name,
      position,
      fatal,
      explanation: EXPLANATIONS[name] + (fatal ? detail : ""),
      link: linkTo(name),
    })),
  };
}
