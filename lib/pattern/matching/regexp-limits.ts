// Engines compile an expression by recursion. Given too much of it, V8, Hermes and QuickJS end the
// process, and JavaScriptCore finds no match.

import type { Fail } from "../errors.js";
import type { Part } from "../syntax/parts.js";

const enum Limit {
  Length = 20_000,
  Depth = 50,
}

/** `length` is that of the pattern string, which has a regular expression of the user's own. */
export function checkLimits(parts: Part[], length: number, fail: Fail): void {
  if (length > Limit.Length)
    fail(Limit.Length, `a regular expression limits its component to ${Limit.Length} characters`);
  for (const { value, index } of parts.filter((part) => part.name)) {
    let depth = 0;
    for (const token of value.match(/\\.|[()\[\]]/g) || []) {
      if (token === ")" || token === "]") depth--;
      else if (token[0] !== "\\" && ++depth > Limit.Depth)
        fail(index, `a regular expression cannot nest more than ${Limit.Depth} deep`);
    }
  }
}
