// The section that puts the URL to a pattern. It goes beneath the class, which does not tell which
// components failed to match.

import { COMPONENT_NAMES, type ComponentReader } from "../lib/pattern/components.js";
import { create, WILDCARD, type Pattern } from "../lib/pattern/create.js";
import { match, readInput } from "../lib/pattern/match.js";
import type { Captures } from "../lib/pattern/matching/backtracker.js";
import type { Analysis } from "./analysis.js";
import {
  code,
  element,
  MAX_ROWS,
  note,
  overflow,
  row,
  table,
  visible,
  type Content,
} from "./dom.js";

function problem(text: string): HTMLElement {
  return element("p", { class: "problem" }, visible(text));
}

function value(text: string | undefined): HTMLElement {
  return text ? code(text) : element("i", { class: "quiet" }, text === "" ? "empty" : "absent");
}

function matchView(pattern: Pattern, captures: Captures[]): Content[] {
  const rows = COMPONENT_NAMES.flatMap((name, component) => {
    const { groupNames, patternString } = pattern[component];
    // A component that was left out is "*", and its one group is all of it.
    if (pattern[component] === WILDCARD || groupNames.length === 0) return [];
    const lines = groupNames
      .slice(0, MAX_ROWS)
      .map((group, i) => element("div", {}, code(group), " = ", value(captures[component][i])));
    return row(
      name,
      code(patternString),
      element("div", {}, ...lines, overflow(groupNames.length)),
    );
  });
  return [
    note("The URL matches."),
    rows.length > 0 ? table(["Part", "Pattern", "Groups"], rows) : "",
  ];
}

function mismatchView(pattern: Pattern, url: ComponentReader): Content[] {
  const rows = COMPONENT_NAMES.flatMap((name, component) => {
    const [compiled, text] = [pattern[component], url(component)];
    return compiled.match(text) ? [] : row(name, value(compiled.patternString), value(text));
  });
  return [problem("The URL does not match."), table(["Part", "Pattern", "The URL has"], rows)];
}

export function groupsView({ input, base }: Analysis, source: string): Content[] {
  if (source === "") return [note("Type a pattern, such as /books/:id, to see what it finds.")];
  const url = readInput(input, base);
  if (!url) return [note("There is no URL to match.")];
  try {
    // A relative pattern is taken against the base, or else against the URL itself.
    const pattern = create(source, base ?? input, false);
    const captures: Captures[] = [];
    return match(pattern, url, captures)
      ? matchView(pattern, captures)
      : mismatchView(pattern, url);
  } catch (error) {
    return [problem((error as Error).message)];
  }
}
