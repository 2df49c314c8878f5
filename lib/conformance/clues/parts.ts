// Cuts the texts of a request into the parts that a parser measures, by where ours changes state.

import { Failure } from "../../infra/failure.js";
import { basicURLParser } from "../../parser/basic-url-parser.js";
import type { StateName } from "../../infra/state-name.js";
import { record } from "../../validation/recorder.js";
import type { Request, URLRequest } from "../subject/protocol.js";
import type { Text } from "../texts.js";

export type Place =
  "scheme" | "credentials" | "host" | "port" | "path" | "query" | "fragment" | "input";

export interface Part {
  place: Place;
  /** Indexes in the text, without the delimiters around the part. */
  start: number;
  end: number;
}

const PLACES: Partial<Record<StateName | Text["role"], Place>> = {
  scheme: "scheme",
  protocol: "scheme",
  authority: "credentials",
  username: "credentials",
  password: "credentials",
  host: "host",
  hostname: "host",
  "file host": "host",
  port: "port",
  path: "path",
  "opaque path": "path",
  pathname: "path",
  query: "query",
  search: "query",
  argument: "query",
  fragment: "fragment",
  hash: "fragment",
};

/** The states that are entered just past a delimiter, which is then the last character of the part before. */
const PAST_DELIMITER: StateName[] = ["host", "port", "query", "fragment"];

/** What lies between the parts, such as spaces around a URL and spare slashes, is in none. */
export function partsOf({ text, role }: Text, request: Request): Part[] {
  const place = PLACES[role];
  if (place) return [{ place, start: 0, end: text.length }];

  const { base } = request as URLRequest;
  const baseURL = role === "input" && base !== undefined ? basicURLParser(base, null) : null;
  const { steps } = record(text, baseURL instanceof Failure ? null : baseURL);
  let last = text.length;
  while (text[last - 1] <= " ") last--;
  return steps.flatMap(({ state, position: start }, i) => {
    const place = state ? PLACES[state] : undefined;
    const next = steps.at(i + 1);
    const hasDelimiter = next && (place === "scheme" || PAST_DELIMITER.includes(next.state!));
    const end = next ? next.position - Number(hasDelimiter) : last;
    return place && end > start ? [{ place, start, end }] : [];
  });
}
