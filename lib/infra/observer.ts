import type { StateName } from "./state-name.js";
import type { ValidationErrorName } from "./validation-error.js";

/**
 * Hears of validation errors. Checks that serve no other purpose belong to the observer, so that
 * parsing without one neither runs nor bundles them.
 */
export interface Observer {
  /** The parser is about to run `state` at `pointer` of the stripped input. Null means that it is done. */
  enter(state: StateName | null, pointer: number): void;
  /** `offset` is counted from that pointer. */
  error(name: ValidationErrorName, offset: number, fatal?: boolean): void;
  /** The state consumes the URL units up to `end`. */
  checkUnits(end: number, isSpecialPath?: boolean): void;
  /** The state consumes credentials, in an authority that runs up to `end`. */
  checkCredentials(end: number): void;
  /** The host parser is about to run on `input`. */
  enterHost?(input: string): void;
  /** `input` is about to be percent-decoded and parsed as a domain. */
  checkDomainInput(input: string): void;
  /** The relaxed domain parser accepted `domain`; the strict one may not. */
  checkDomain(domain: string): void;
  checkOpaqueHost(input: string): void;
}

/**
 * The observer of the parse that is under way, if it has one. Parsing is synchronous and runs none
 * of the caller's code, so one variable does what an argument to every function would. A build that
 * never sets it loses every use of it.
 */
export let observer: Observer | undefined;

export function withObserver<T>(current: Observer, parse: () => T): T {
  observer = current;
  try {
    return parse();
  } finally {
    observer = undefined;
  }
}
