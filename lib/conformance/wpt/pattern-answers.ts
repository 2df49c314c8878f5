// WPT's `urlpatterntestdata.json` leaves out whatever its script can infer. This puts that back.

import { URL } from "../../index.js";
import { byPart } from "../subject/answers.js";
import { PATTERN_PARTS, type Answer } from "../subject/protocol.js";
import type { PatternTest } from "./formats.js";

type Part = (typeof PATTERN_PARTS)[number];

/** What a pattern takes from its base, up to the first component that it gives itself. */
const INHERITED: Part[] = PATTERN_PARTS.filter(
  (name) => name !== "username" && name !== "password",
);

function impliedComponent([first, second]: unknown[], name: Part): string {
  const init = (typeof first === "object" ? (first ?? {}) : {}) as Record<string, string>;
  if (init[name]) return init[name];
  const base = init.baseURL || (typeof second === "string" && second);
  const place = INHERITED.indexOf(name);
  if (!base || place < 0 || INHERITED.slice(0, place).some((earlier) => earlier in init))
    return "*";
  const value = new URL(base)[name];
  return name === "protocol"
    ? value.slice(0, -1)
    : name === "search" || name === "hash"
      ? value.slice(1)
      : value;
}

export function expectedOfPattern(test: PatternTest): Answer {
  const {
    pattern,
    expected_obj: stated,
    expected_match: match,
    exactly_empty_components: empty = [],
  } = test;
  if (stated === "error") return { failure: true };
  const components = byPart(
    (name) => stated?.[name] ?? (empty.includes(name) ? "" : impliedComponent(pattern, name)),
  );
  if (match === "error") return { components, test: { failure: true }, exec: { failure: true } };
  if (!match) return { components, test: false, exec: null };
  const exec = byPart(
    (name) => match[name] ?? { input: "", groups: empty.includes(name) ? {} : { 0: "" } },
  );
  return { components, test: true, exec: exec as Answer["exec"] };
}
