// Keeps right-to-left text from moving a path to where the host belongs.
//
// The standard asks for a left-to-right embedding. That is not enough when the host ends in a
// right-to-left label: what follows, up to the first left-to-right letter, joins that label's run and
// is drawn to its left. With capitals for such letters, "https://AB.CD/EF" is "https://FE/DC.BA".

import { lastLabels } from "./last-labels.js";

export const LEFT_TO_RIGHT_MARK = "\u200e";

/** The blocks of Hebrew, Arabic and Thaana, the profile's only right-to-left scripts. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** Anything but ASCII punctuation, which takes its direction from its neighbours. */
const NOT_NEUTRAL = /[^ -/:-@\[-`{-~]/;

export function endsRightToLeft(host: string): boolean {
  return RIGHT_TO_LEFT.test(host) && RIGHT_TO_LEFT.test(lastLabels(host.split("."), 1)[0]);
}

/** Whether the start of `text` is sure to stay on the right of a right-to-left host. */
export function staysInPlace(text: string): boolean {
  const first = NOT_NEUTRAL.exec(text);
  return !first || /[A-Za-z]/.test(first[0]);
}

/** Between LEFT-TO-RIGHT ISOLATE and POP DIRECTIONAL ISOLATE, text is laid out by itself. */
export function isolated(text: string): string {
  return `\u2066${text}\u2069`;
}
