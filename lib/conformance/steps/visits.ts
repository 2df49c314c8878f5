// Runs our parser, and notes the states that it passes through.

import { withObserver } from "../../infra/observer.js";
import { nameOfState, type StateName } from "../../parser/state-names.js";
import { basicURLParse, type BasicParseOptions } from "../../records/parse.js";
import type { URLRecord } from "../../records/url-record.js";
import type { Fatal } from "./addresses.js";

export interface Visit {
  state: StateName;
  /** The input from the state's pointer on. */
  rest: string;
  next?: StateName;
  fatal?: Fatal;
}

const ignore = (): void => {};

/** `input` must be stripped already, as the first steps of the parser would leave it. */
export function visitStates(
  input: string,
  options: BasicParseOptions,
): { url: URLRecord | null; visits: Visit[] } {
  const visits: Visit[] = [];
  const url = withObserver(
    {
      enter(state, pointer) {
        if (!state) return;
        const visit = { state: nameOfState(state), rest: input.slice(pointer) };
        if (visits.length > 0) visits.at(-1)!.next = visit.state;
        visits.push(visit);
      },
      error(name, offset, isFatal) {
        if (isFatal) visits.at(-1)!.fatal = { name, offset };
      },
      checkUnits: ignore,
      checkCredentials: ignore,
      checkDomainInput: ignore,
      checkDomain: ignore,
      checkOpaqueHost: ignore,
    },
    () => basicURLParse(input, options),
  );
  return { url, visits };
}
