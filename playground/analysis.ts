// All that the page shows about one input, as data.

import { Failure } from "../lib/infra/failure.js";
import { basicURLParser } from "../lib/parser/basic-url-parser.js";
import type { ParsedURL } from "../lib/parser/record.js";
import { recordOf } from "../lib/parser/serialized-url.js";
import type { StateName } from "../lib/infra/state-name.js";
import { check, type ValidationError } from "../lib/validation/index.js";
import { record } from "../lib/validation/recorder.js";

export interface Analysis {
  input: string;
  base: string | undefined;
  /** Null if parsing failed. */
  url: ParsedURL | null;
  /** Why it did. */
  problem?: string;
  errors: ValidationError[];
  states: { name: StateName; consumed: string; failed: boolean }[];
}

export function analyse(input: string, base: string | undefined): Analysis {
  const parsedBase = base === undefined ? null : basicURLParser(base, null);
  if (parsedBase instanceof Failure) {
    const problem = `The base is not a URL. ${check(base!).errors.at(-1)!.explanation}`;
    return { input, base, url: null, problem, errors: [], states: [] };
  }

  const { result, steps } = record(input, parsedBase);
  const { errors } = check(input, base);
  const states = steps
    .filter((step) => step.state !== null)
    .map(({ state, position }, i) => ({
      name: state!,
      consumed: input.slice(position, steps[i + 1]?.position ?? position),
      failed: i === steps.length - 1,
    }));
  return result instanceof Failure
    ? {
        input,
        base,
        url: null,
        problem: `This is not a URL. ${errors.at(-1)!.explanation}`,
        errors,
        states,
      }
    : { input, base, url: recordOf(result), errors, states };
}
