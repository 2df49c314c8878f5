import { observer } from "./observer.js";
import type { ValidationErrorName } from "./validation-error.js";

/** The standard's "failure", together with its cause. */
export class Failure {
  constructor(
    /** For the error message. A setter's refusal has none. */
    readonly reason?: string,
    /** True if the input may well be valid, and this build cannot tell. */
    readonly undecided?: boolean,
  ) {}
}

/** The standard's "validation error, return failure". `offset` is as for `Observer.error`. */
export function fail(error: ValidationErrorName, offset: number): Failure {
  observer?.error(error, offset, true);
  return new Failure(error);
}

/** Where failure is ignored, as in a setter, an undecided one would pass for an answer. */
export function throwIfUndecided(result: unknown): void {
  if (result instanceof Failure && result.undecided) throw new TypeError(result.reason);
}
