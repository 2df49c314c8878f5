import { domainToASCII } from "../idna/index.js";
import { Char } from "../infra/char.js";
import type { Failure } from "../infra/failure.js";
import { withObserver, type Observer } from "../infra/observer.js";
import type { StateName } from "../infra/state-name.js";
import { isASCIIString } from "../infra/strings.js";
import type { ValidationErrorName } from "../infra/validation-error.js";
import { basicURLParser } from "../parser/basic-url-parser.js";
import type { QueryEncoder } from "../parser/machine.js";
import type { SerializedURL } from "../parser/serialized-url.js";
import { removeTabsAndNewlines, trimControlsAndSpaces } from "../parser/strip.js";
import { findInvalidUnits } from "./url-units.js";

const PERCENT_ENCODED_BYTE = /%[0-9A-Fa-f]{2}/;

/** Positions, here and in `Step`, are indexes of code units in the original input. */
export interface RecordedError {
  name: ValidationErrorName;
  position: number;
  fatal: boolean;
}

/** A state that the parser entered, or null for its end. It consumed the input up to the next step's position. */
export interface Step {
  state: StateName | null;
  position: number;
}

export interface Recording {
  result: SerializedURL | Failure;
  errors: RecordedError[];
  steps: Step[];
}

/** Runs the basic URL parser, and records its validation errors and the states it passes through. */
export function record(
  input: string,
  base: SerializedURL | null,
  encoder?: QueryEncoder,
): Recording {
  const recorder = new Recorder(input);
  const result = withObserver(recorder, () => basicURLParser(input, base, encoder));
  return { result, errors: recorder.errors, steps: recorder.steps };
}

class Recorder implements Observer {
  readonly errors: RecordedError[] = [];
  readonly steps: Step[] = [];
  /** The input as the state machine sees it. */
  private readonly input: string;
  /** For each index of `input`, and for its end, the index in the original. */
  private readonly positions: number[] = [];
  private pointer = 0;
  /** Offsets into a domain that was decoded or mapped say nothing about the input. */
  private isDomainRewritten = false;

  constructor(original: string) {
    const trimmed = trimControlsAndSpaces(original);
    const start = original.indexOf(trimmed);
    const end = start + trimmed.length;
    this.input = removeTabsAndNewlines(trimmed);

    if (trimmed !== original) this.add("invalid-URL-unit", start > 0 ? 0 : end, false);
    if (this.input.length < trimmed.length)
      this.add("invalid-URL-unit", start + trimmed.search(/[\t\n\r]/), false);
    for (let i = start; i < end; i++) {
      if ("\t\n\r".indexOf(original.charAt(i)) < 0) this.positions.push(i);
    }
    this.positions.push(end);
  }

  enter(state: StateName | null, pointer: number): void {
    this.pointer = pointer;
    this.isDomainRewritten = false;
    this.steps.push({ state, position: this.positions[pointer] });
  }

  error(name: ValidationErrorName, offset: number, fatal = false): void {
    this.add(name, this.positions[this.pointer + (this.isDomainRewritten ? 0 : offset)], fatal);
  }

  checkUnits(end: number, isSpecialPath = false): void {
    // The standard does not check a drive letter that the file host state had already buffered.
    const skip =
      this.steps.length > 1 && this.steps[this.steps.length - 2].state === "file host" ? 2 : 0;
    for (const index of findInvalidUnits(this.input, this.pointer + skip, end)) {
      const isSeparator = isSpecialPath && this.input.charCodeAt(index) === Char.ReverseSolidus;
      this.error(
        isSeparator ? "invalid-reverse-solidus" : "invalid-URL-unit",
        index - this.pointer,
      );
    }
  }

  checkCredentials(end: number): void {
    for (let i = this.pointer; i < end; i++) {
      if (this.input.charCodeAt(i) === Char.CommercialAt)
        this.error("invalid-credentials", i - this.pointer);
    }
  }

  checkDomainInput(input: string): void {
    const encoded = input.search(PERCENT_ENCODED_BYTE);
    if (encoded >= 0) this.error("domain-percent-encoded", encoded);
    this.isDomainRewritten = encoded >= 0 || !isASCIIString(input);
  }

  checkDomain(domain: string): void {
    if (domainToASCII(domain, true) === null) this.error("domain-to-ASCII", 0);
  }

  /** The standard reports at most one stray "%", and at most one other code point. */
  checkOpaqueHost(input: string): void {
    const invalid = findInvalidUnits(input);
    for (const wantsPercent of [false, true]) {
      const found = invalid.filter((i) => (input.charCodeAt(i) === Char.Percent) === wantsPercent);
      if (found.length > 0) this.error("invalid-URL-unit", found[0]);
    }
  }

  private add(name: ValidationErrorName, position: number, fatal: boolean): void {
    this.errors.push({ name, position, fatal });
  }
}
