// The steps of one run of the basic URL parser.

import type { StateName, URLRecord } from "../../index.js";
import type { Component } from "../components.js";
import { AUTHORITY_STATES } from "./authority-states.js";
import { PATH_STATES } from "./path-states.js";
import { ROUTING_STATES, traceScheme } from "./routing-states.js";
import { kindOf } from "./scene.js";
import { algorithm, nameOf, type Trace } from "./step.js";
import { visitStates } from "./visits.js";

const PARSER = algorithm("concept-basic-url-parser");

const TRACERS = { ...ROUTING_STATES, ...AUTHORITY_STATES, ...PATH_STATES };

/** The states that are not listed may decide any component. */
const WRITES: Partial<Record<StateName, Component[]>> = {
  authority: ["username", "password", "hostname"],
  host: ["hostname", "port"],
  port: ["port"],
  "file host": ["hostname", "pathname"],
  "path start": ["pathname", "search", "hash"],
  path: ["pathname"],
  "opaque path": ["pathname"],
  query: ["search"],
  fragment: ["hash"],
};

const ALGORITHMS = new Map(
  (Object.keys(TRACERS) as StateName[]).map((state) => {
    const name = state === "opaque path" ? "cannot-be-a-base-url-path" : state.replaceAll(" ", "-");
    return [state, algorithm(`${name}-state`, { writes: WRITES[state] })];
  }),
);

function strip(trace: Trace, input: string, isOverridden: boolean): string {
  const trimmed = input.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, "");
  const [first, last] = [input[0], input.at(-1)].map(
    (each = "a") => each <= " " && !(isOverridden && /[\t\n\r]/.test(each)),
  );
  if (first || last) {
    const phrase = isOverridden
      ? "a space or a control around a new value"
      : "a space or a control around the input";
    const classOf = (character: string): string =>
      character === " " ? "a space" : character === "\0" ? "U+0000" : "a control";
    trace.take(
      PARSER,
      phrase,
      first && "first",
      last && "last",
      first && classOf(input[0]),
      last && classOf(input.at(-1)!),
    );
  }
  if (!isOverridden) input = trimmed;
  const removed = input.match(/[\t\n\r]/g);
  if (!removed) return input;
  trace.take(PARSER, "a tab or a newline", removed.length > 1 && "several", ...removed.map(nameOf));
  return input.replace(/[\t\n\r]/g, "");
}

/** With `override`, `url` is the URL to change, and otherwise the base. */
export function traceParser(
  trace: Trace,
  input: string,
  url: URLRecord | null,
  override?: StateName,
): URLRecord | null {
  trace.take(PARSER, "any URL");
  input = strip(trace, input, override !== undefined);
  const [base, before] = override ? [null, url] : [url, null];
  const { url: result, visits } = visitStates(input, {
    baseURL: base,
    url: before && { ...before },
    stateOverride: override,
  });
  const scheme =
    before?.scheme ??
    /^[a-z][a-z0-9+.-]*(?=:)/i.exec(input)?.[0].toLowerCase() ??
    base?.scheme ??
    "";
  trace.kind = kindOf(scheme);
  trace.isRefused = result === null;
  traceScheme(trace, scheme);

  const path: string[] = [];
  for (const { state, rest, next, fatal } of visits) {
    trace.lastStateStart = trace.conditions.size;
    TRACERS[state]!({
      trace,
      here: ALGORITHMS.get(state)!,
      scheme,
      base,
      before,
      path,
      state,
      rest,
      next,
      fatal,
    });
  }
  return result;
}
