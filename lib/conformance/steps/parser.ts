// The steps of one run of the basic URL parser.

import type { StateName, URLRecord } from "../../index.js";
import { AUTHORITY_STATES } from "./authority-states.js";
import { PATH_STATES } from "./path-states.js";
import { ROUTING_STATES, traceScheme } from "./routing-states.js";
import { kindOf } from "./scene.js";
import { algorithm, nameOf, type Algorithm, type Trace } from "./step.js";
import { visitStates } from "./visits.js";

export const PARSER = algorithm("https://url.spec.whatwg.org/#concept-basic-url-parser");

const TRACERS = { ...ROUTING_STATES, ...AUTHORITY_STATES, ...PATH_STATES };

export const STATES: Partial<Record<StateName, Algorithm>> = {
  "scheme start": algorithm("https://url.spec.whatwg.org/#scheme-start-state"),
  scheme: algorithm("https://url.spec.whatwg.org/#scheme-state"),
  "no scheme": algorithm("https://url.spec.whatwg.org/#no-scheme-state"),
  "special relative or authority": algorithm(
    "https://url.spec.whatwg.org/#special-relative-or-authority-state",
  ),
  "path or authority": algorithm("https://url.spec.whatwg.org/#path-or-authority-state"),
  relative: algorithm("https://url.spec.whatwg.org/#relative-state"),
  "relative slash": algorithm("https://url.spec.whatwg.org/#relative-slash-state"),
  "special authority slashes": algorithm(
    "https://url.spec.whatwg.org/#special-authority-slashes-state",
  ),
  "special authority ignore slashes": algorithm(
    "https://url.spec.whatwg.org/#special-authority-ignore-slashes-state",
  ),
  authority: algorithm("https://url.spec.whatwg.org/#authority-state", {
    writes: ["username", "password", "hostname"],
  }),
  host: algorithm("https://url.spec.whatwg.org/#host-state", { writes: ["hostname", "port"] }),
  port: algorithm("https://url.spec.whatwg.org/#port-state", { writes: ["port"] }),
  file: algorithm("https://url.spec.whatwg.org/#file-state"),
  "file slash": algorithm("https://url.spec.whatwg.org/#file-slash-state"),
  "file host": algorithm("https://url.spec.whatwg.org/#file-host-state", {
    writes: ["hostname", "pathname"],
  }),
  "path start": algorithm("https://url.spec.whatwg.org/#path-start-state", {
    writes: ["pathname", "search", "hash"],
  }),
  path: algorithm("https://url.spec.whatwg.org/#path-state", { writes: ["pathname"] }),
  "opaque path": algorithm("https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state", {
    writes: ["pathname"],
  }),
  query: algorithm("https://url.spec.whatwg.org/#query-state", { writes: ["search"] }),
  fragment: algorithm("https://url.spec.whatwg.org/#fragment-state", { writes: ["hash"] }),
};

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
  const { after, isRefused, visits } = visitStates(input, base, before, override);
  // A reference that is refused at once has no scheme yet.
  const scheme = (before ?? after).scheme || (base?.scheme ?? "");
  trace.kind = kindOf(scheme);
  trace.isRefused = isRefused;
  traceScheme(trace, scheme);

  const path = { text: "" };
  for (const visit of visits) {
    trace.lastStateStart = trace.conditions.size;
    TRACERS[visit.state]!({
      trace,
      here: STATES[visit.state]!,
      base,
      before,
      after,
      path,
      ...visit,
    });
  }
  return isRefused ? null : after;
}
