// The first layer: text to and from its escaped form.

import { Char } from "../infra/char.js";
import { Length } from "../infra/tuning.js";
import { utf8PercentDecode } from "../percent-encoding/decode.js";
import { URLENCODED_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import { plusToSpace } from "../percent-encoding/urlencoded.js";
import { urlencodedEncode } from "../percent-encoding/urlencoded-serializer.js";
import { toDOMString, toUSVString } from "../webidl/conversions.js";
import type { EscapeOptions } from "./options.js";
import { NO_OPTIONS, settle, type Settings } from "./settings.js";

/** For a scalar value string. */
export function standardDecode(text: string): string {
  if (text.length > Length.Long) return utf8PercentDecode(plusToSpace(text));
  // On short text this is several times as fast as `replace`. On long text, goja's "+=" would be quadratic.
  let decoded = "";
  let start = 0;
  for (let plus; (plus = text.indexOf("+", start)) >= 0; start = plus + 1)
    decoded += `${utf8PercentDecode(text.slice(start, plus))} `;
  return decoded + utf8PercentDecode(text.slice(start));
}

export type Codec = (text: string) => string;

function unchanged(text: string): string {
  return text;
}

export function decoderFor({ decode }: Settings): Codec {
  return decode === false ? unchanged : decode || standardDecode;
}

export function encoderFor(settings: Settings): Codec {
  if (settings === NO_OPTIONS) return urlencodedEncode;
  return settings.encode === false ? unchanged : settings.encode || standardEncoderFor(settings);
}

/** The standard's encoder, which also escapes the start of each mark so that no data spells one. */
function standardEncoderFor(settings: Settings): Codec {
  const { strict, space, separator, equals, comma, alsoEscape } = settings;
  const has = URLENCODED_SET.has.slice();
  has[Char.Asterisk] = !!strict;
  has[Char.Tilde] = !strict;
  const more = separator.charAt(0) + equals.charAt(0) + comma.charAt(0) + alsoEscape;
  for (let i = 0; i < more.length; i++) {
    const c = more.charCodeAt(i);
    if (c < has.length) has[c] = true;
  }
  // Not `extend`: its pattern would be slow to make each time, and has too many ranges for MuJS.
  const set = { has, pattern: /^/ };
  const spaceAsPlus = space ? space === "+" : !strict;
  return (text) => utf8PercentEncode(text, set, spaceAsPlus);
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
  const settings = settle(options);
  const escaped = standardEncoderFor(settings)(toDOMString(text));
  return settings.keepEscapes ? escaped.replace(/%25([0-9A-Fa-f]{2})/g, "%$1") : escaped;
}
