// The sections about what the parser met on its way.

import type { ValidationError } from "../lib/validation/index.js";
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

/** The input, with the place of each error marked by the error's number in the list. */
function markedInput(input: string, errors: ValidationError[]): HTMLElement {
  const marked = element("code", {});
  let shown = 0;
  for (const position of [...new Set(errors.map((error) => error.position))].sort(
    (a, b) => a - b,
  )) {
    const numbers = errors.flatMap((error, i) => (error.position === position ? [i + 1] : []));
    const [character = ""] = input.slice(position, position + 2);
    const severity = numbers.some((number) => errors[number - 1].fatal) ? "fatal" : "";
    marked.append(
      visible(input.slice(shown, position)),
      element("mark", { class: severity, "data-numbers": numbers.join() }, visible(character)),
    );
    shown = position + character.length;
  }
  marked.append(visible(input.slice(shown)));
  return marked;
}

export function errorsView({ input, url, errors }: Analysis): Content[] {
  if (errors.length === 0) return [note(url ? "There are none." : "The input was not parsed.")];
  const shown = errors.slice(0, MAX_ROWS);
  const items = shown.map(({ name, link, fatal, explanation }) =>
    element(
      "li",
      {},
      element("a", { href: link }, name),
      fatal ? element("span", { class: "problem" }, " (fatal)") : "",
      `: ${explanation}`,
    ),
  );
  return [markedInput(input, shown), element("ol", {}, ...items), overflow(errors.length)];
}

export function statesView({ states }: Analysis): Content[] {
  if (states.length === 0) return [note("The input was not parsed.")];
  const rows = states
    .slice(0, MAX_ROWS)
    .map(({ name, consumed, failed }) =>
      row(name, failed ? element("span", { class: "problem" }, "failure") : code(consumed)),
    );
  return [table(["State", "Consumed"], rows), overflow(states.length)];
}
