// Recognises, in one pass, the ordinary links that parsing and serializing would give back unchanged.

import { PLAIN_HOST_UNITS } from "../host/host.js";
import { mayEndInANumber } from "../host/ipv4.js";
import { Char, codeUnitAt, isASCIIDigit } from "../infra/char.js";
import { indexBefore } from "../infra/strings.js";
import type { SerializedURL } from "./serialized-url.js";

/**
 * A backtracking engine may use a stack frame for each character, and MuJS has 1,024 of them.
 * Longer input loses little: the state machine's cost is mostly for each component, not character.
 */
const enum Length {
  Max = 400,
}

/** A match stops at the end of the path, which leaves that index in `lastIndex`. */
const SERIALIZED = /*#__PURE__*/ serializedPattern();

function serializedPattern(): RegExp {
  const parts = [
    `^https?://[${PLAIN_HOST_UNITS}]+`,
    // A port with no leading zero that is in range and is no scheme's default.
    "(?::(?!80/|443/)[1-9][0-9]{0,3})?",
    // Segments that cannot be dot segments, with no "\" and nothing from the path percent-encode set.
    "(?:/(?!\\.|%2[Ee])[a-z$-.0-;@-[!=\\]_|~]*)+",
    // A query with nothing from the special-query percent-encode set.
    "(?=(?:\\?[?-~(-;!$-&=]*)?",
    // A fragment with nothing from the fragment percent-encode set.
    "(?:#[a-~#-;?-_!=]*)?$)",
  ];
  return new RegExp(parts.join(""), "g");
}

/** The URL whose href is `input`, whatever the base; or null for "don't know". */
export function recognizeSerialized(input: string): SerializedURL | null {
  const length = input.length;
  if (length > Length.Max || length === 0 || codeUnitAt(input, 0) !== Char.LowerH) return null;
  const pathStart = input.indexOf("/", "https://".length);
  SERIALIZED.lastIndex = 0;
  if (pathStart < 0 || !SERIALIZED.test(input)) return null;

  const hostStart = codeUnitAt(input, 4) === Char.Colon ? "http://".length : "https://".length;
  const mayHavePort = isASCIIDigit(codeUnitAt(input, pathStart - 1));
  const hostEnd = mayHavePort ? indexBefore(input, ":", hostStart, pathStart) : pathStart;
  if (mayEndInANumber(input, hostEnd)) return null;
  return { href: input, hostStart, hostEnd, pathStart, pathEnd: SERIALIZED.lastIndex };
}
