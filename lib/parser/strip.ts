// The first steps of https://url.spec.whatwg.org/#concept-basic-url-parser

import { Char } from "../infra/char.js";
import { toScalarValueString } from "../infra/strings.js";

export function trimControlsAndSpaces(input: string): string {
  const length = input.length;
  let start = 0;
  let end = length;
  while (start < end && input.charCodeAt(start) <= Char.Space) start++;
  while (end > start && input.charCodeAt(end - 1) <= Char.Space) end--;
  return end - start === length ? input : input.slice(start, end);
}

export function hasTabOrNewline(input: string): boolean {
  return /[\t\n\r]/.test(input);
}

export function removeTabsAndNewlines(input: string): string {
  // Lone surrogates are otherwise replaced as they are encoded. Here two could become a pair first.
  return hasTabOrNewline(input) ? toScalarValueString(input).replace(/[\t\n\r]/g, "") : input;
}
