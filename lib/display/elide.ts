// https://url.spec.whatwg.org/#url-rendering-elision

import { codePointAt } from "../infra/strings.js";
import { percentEncodedByteAt } from "../percent-encoding/decode.js";
import { lastLabels } from "./last-labels.js";

const ELLIPSIS = "\u2026";

/** What is shown of a URL, in order. */
export interface Parts {
  /** With ":", and "//" if there is a host. */
  scheme: string;
  host: string;
  /** With ":". */
  port: string;
  /** The path, query and fragment. */
  rest: string;
}

/** Whether a cut before `index` would part a surrogate pair, an escape, or a character's escapes. */
function splits(text: string, index: number): boolean {
  const byteBefore = (distance: number): number =>
    distance > index ? -1 : percentEncodedByteAt(text, index - distance);
  // In UTF-8, up to three bytes of the form 10xxxxxx follow one of the form 11xxxxxx.
  const continues =
    byteBefore(0) >> 6 === 0b10 && [3, 6, 9].some((back) => byteBefore(back) >> 6 === 0b11);
  return (
    continues || byteBefore(1) >= 0 || byteBefore(2) >= 0 || codePointAt(text, index - 1) > 0xffff
  );
}

/** `room` is at least 1. */
function cutEnd(text: string, room: number): string {
  if (text.length <= room) return text;
  let end = room - 1;
  while (end > 0 && splits(text, end)) end--;
  return text.slice(0, end) + ELLIPSIS;
}

/**
 * Drops whole labels, lest "not-really-example.com" become "…example.com". Only a last label that is
 * too long by itself is cut. `room` is at least 1.
 */
function cutStart(host: string, room: number): string {
  if (host.length <= room) return host;
  const end = host.slice(-room);
  let start = end.indexOf(".") + 1;
  if (start > 0 && start < room) return ELLIPSIS + end.slice(start);
  for (start = host.length - room + 1; splits(host, start);) start++;
  return ELLIPSIS + host.slice(start);
}

export function elide({ scheme, host, port, rest }: Parts, maxLength: number): Parts {
  const roomForRest = maxLength - (scheme + host + port).length;
  // The ellipsis follows the "/", since straight after the host it would say that the host goes on.
  const leastOfRest = cutEnd(rest, 2);
  if (roomForRest >= leastOfRest.length)
    return { scheme, host, port, rest: cutEnd(rest, roomForRest) };
  if (host === "") return { scheme: cutEnd(scheme + rest, maxLength), host, port, rest: "" };

  // The last two labels stand in for the registrable domain, and all else gives way to them.
  const needed = Math.min(host.length, lastLabels(host.split("."), 2).join(".").length + 1);
  const roomForHost = (): number => maxLength - (scheme + port + rest).length;
  rest = leastOfRest;
  if (roomForHost() < needed && scheme === "https://") scheme = "";
  if (roomForHost() < needed) port = rest = "";
  return roomForHost() > 0
    ? { scheme, host: cutStart(host, roomForHost()), port, rest }
    : { scheme: cutEnd(scheme + host, maxLength), host: "", port, rest };
}
