// The first layer: text to and from its escaped form.

import { Char, codeUnitAt } from "../infra/char.js";
import { utf8PercentDecode } from "../percent-encoding/decode.js";
import { URLENCODED_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import { plusToSpace } from "../percent-encoding/urlencoded.js";
import { toDOMString, toUSVString } from "../webidl/conversions.js";
import type { EscapeOptions } from "./options.js";
import { settle, type Settings } from "./settings.js";

/** For a scalar value string. */
export function standardDecode(text: string): string {
  return utf8PercentDecode(plusToSpace(text));
}

/** The standard's encoder, which also escapes the start of each mark so that no data spells one. */
export function encoderFor(settings: Settings): (text: string) => string {
  const has = URLENCODED_SET.has.slice();
  has[Char.Asterisk] = !!settings.strict;
  has[Char.Tilde] = !settings.strict;
  [settings.separator, settings.equals, settings.comma].forEach(
    (mark) => (has[codeUnitAt(mark, 0)] = true),
  );
  // Not `extend`: its pattern would be slow to make each time, and has too many ranges for MuJS.
  const set = { has, pattern: /^/ };
  return (text) =>
    utf8PercentEncode(text, set, settings.space ? settings.space === "+" : !settings.strict);
}

/**
 * Decodes one key or value as `URLSearchParams` does. It never throws on a string.
 *
 *     unescape("a+b%20%zz"); // "a b %zz"
 */
export function unescape(text: string): string {
  return standardDecode(toUSVString(text));
}

/**
 * Encodes one key or value as `URLSearchParams` does, or as the options say.
 *
 *     escape("a b%20", { keepEscapes: true }); // "a+b%20"
 */
export function escape(text: string, options?: EscapeOptions & { keepEscapes?: boolean }): string {
  const escaped = encoderFor(settle(options))(toDOMString(text));
  return options?.keepEscapes ? escaped.replace(/%25([0-9A-Fa-f]{2})/g, "%$1") : escaped;
}
