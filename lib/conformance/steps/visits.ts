// Runs our parser, and notes the states that it passes through.

import { withObserver } from "../../infra/observer.js";
import type { StateName } from "../../infra/state-name.js";
import { newURL } from "../../parser/record.js";
import { basicURLParse } from "../../records/parse.js";
import { toRecord, type URLRecord } from "../../records/url-record.js";
import type { Fatal } from "./addresses.js";

export interface Visit {
  state: StateName;
  /** The input from the state's pointer on. */
  rest: string;
  /** What the states from the path on consume. For the authority state, an authority with credentials. */
  text: string;
  /** What the state gave the host parser, if it got so far. */
  host?: string;
  next?: StateName;
  fatal?: Fatal;
}

const ignore = (): void => {};

/**
 * `input` must be stripped already, as the first steps of the parser would leave it. `after` is the
 * URL as the parser left it, even if it then failed.
 */
export function visitStates(
  input: string,
  baseURL: URLRecord | null,
  before: URLRecord | null,
  stateOverride?: StateName,
): { after: URLRecord; isRefused: boolean; visits: Visit[] } {
  const visits: Visit[] = [];
  function consumeUpTo(end: number): void {
    const visit = visits.at(-1)!;
    visit.text = input.slice(input.length - visit.rest.length, end);
  }
  const after = before ? { ...before } : toRecord(newURL());
  const result = withObserver(
    {
      enter(state, pointer) {
        if (!state) return;
        const visit = { state, rest: input.slice(pointer), text: "" };
        if (visits.length > 0) visits.at(-1)!.next = visit.state;
        visits.push(visit);
      },
      error(name, offset, isFatal) {
        if (isFatal) visits.at(-1)!.fatal = { name, offset };
      },
      enterHost(host) {
        visits.at(-1)!.host = host;
      },
      checkUnits: consumeUpTo,
      checkCredentials: consumeUpTo,
      checkDomainInput: ignore,
      checkDomain: ignore,
      checkOpaqueHost: ignore,
    },
    () => basicURLParse(input, { baseURL, url: after, stateOverride }),
  );
  return { after, isRefused: result === null, visits };
}
