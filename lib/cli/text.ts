// Makes anyone's text safe to show, and measures it.

import { escapeCodeUnits } from "../conformance/escape.js";

/** Controls, and all else that is unseen or moves its neighbours. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

const WIDE =
  /[\p{Ideographic}\p{Emoji_Presentation}\u1100-\u115f\u3000-\u33ff\uac00-\ud7a3\uff01-\uff60]/u;

/** The escapes are JSON's, so this keeps a line of JSON valid. */
export function visible(text: string): string {
  return text.replace(UNSEEN, escapeCodeUnits);
}

export function toJSONLine(value: unknown): string {
  return `${visible(JSON.stringify(value))}\n`;
}

export function shortened(text: string, length = 200): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, "")}…` : text;
}

/** The columns that visible text takes in a terminal. */
export function width(text: string): number {
  let columns = 0;
  for (const character of text)
    columns += /\p{Mn}|\p{Me}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return columns;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
