// Recognises, in one pass, how much of an ordinary link the parser would give back unchanged.

import { PLAIN_HOST_UNITS } from "../host/host.js";
import { isSerializedIPv4, mayEndInANumber } from "../host/ipv4.js";
import { STICKY } from "../infra/run.js";
import { indexBefore } from "../infra/strings.js";
import { Length } from "../infra/tuning.js";
import {
  classOutside,
  FRAGMENT_SET,
  PATH_SET,
  SPECIAL_QUERY_SET,
} from "../percent-encoding/encode-sets.js";
import type { SerializedURL } from "./serialized-url.js";

/** Among the engines that lack the sticky flag, MuJS takes one of 1,024 stack frames for each character. */
const MAX_LENGTH = STICKY ? Length.Huge : 400;

/** A match leaves the end of the path in `lastIndex`, or else the end of the host. */
const SERIALIZED = /*#__PURE__*/ serializedPattern();

function serializedPattern(): RegExp {
  const host = `[${PLAIN_HOST_UNITS}]+`;
  // With no leading zero, in range, and no scheme's default.
  const port = "(?::(?!80\\b|443\\b)(?:[1-9]\\d{0,3}|[1-5]\\d{4}))?";
  const anyPort = "(?::\\d*)?";
  // Segments that cannot be dot segments, with no "\" and nothing from the path percent-encode set.
  const path = `(?:/(?!\\.|%2[Ee])[${classOutside(PATH_SET, "/\\")}]*)+`;
  // With nothing from the special-query percent-encode set, or from the fragment one.
  const query = `(?:\\?[${classOutside(SPECIAL_QUERY_SET)}]*)?`;
  const fragment = `(?:#[${classOutside(FRAGMENT_SET)}]*)?`;
  return new RegExp(
    `^https?://${host}(?:${port}${path}(?=${query}${fragment}$)|(?=${anyPort}(?:[/?#]|$)))`,
    "g",
  );
}

/**
 * Null means "don't know". Otherwise the result holds whatever the base. If it has a path, all of
 * `input` is serialized. If not, that is only known as far as `hostEnd`.
 */
export function recognizeSerialized(input: string): SerializedURL | null {
  if (input.length > MAX_LENGTH || input[0] !== "h") return null;
  SERIALIZED.lastIndex = 0;
  if (!SERIALIZED.test(input)) return null;

  const pathEnd = SERIALIZED.lastIndex;
  const hostStart = input[4] === ":" ? "http://".length : "https://".length;
  const pathStart = indexBefore(input, "/", hostStart, pathEnd);
  let hostEnd = pathStart;
  if (mayEndInANumber(input, hostEnd)) {
    // That number may also be the port.
    hostEnd = indexBefore(input, ":", hostStart, pathStart);
    if (mayEndInANumber(input, hostEnd) && !isSerializedIPv4(input.slice(hostStart, hostEnd)))
      return null;
  }
  return { href: input, hostStart, hostEnd, pathStart, pathEnd };
}
