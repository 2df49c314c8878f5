// The first steps of https://url.spec.whatwg.org/#concept-basic-url-parser

import { Char, codeUnitAt } from "../infra/char.js";
import { toScalarValueString } from "../infra/strings.js";

const TAB_OR_NEWLINE = /[\t\n\r]/;

export function trimControlsAndSpaces(input: string): string {
  let start = 0;
  let end = input.length;
  while (start < end && codeUnitAt(input, start) <= Char.Space) start++;
  while (end > start && codeUnitAt(input, end - 1) <= Char.Space) end--;
  return input.slice(start, end);
}

export function removeTabsAndNewlines(input: string): string {
  // Lone surrogates are otherwise replaced as they are encoded. Here two could become a pair first.
  return TAB_OR_NEWLINE.test(input) ? toScalarValueString(input).replace(/[\t\n\r]/g, "") : input;
}
