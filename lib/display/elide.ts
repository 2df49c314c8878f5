// https://url.spec.whatwg.org/#url-rendering-elision
//
// The law: whatever names the destination is shown whole, loses its start, or is left out. It never
// loses its end, since "bank.com…" would then stand for "bank.com.evil.example".

import { splitsCharacter } from "./characters.js";
import { destinationOf, endsInHost, mayHoldHost, withoutPartOfName } from "./destination.js";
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

/**
 * `room` is at least 1. Unless `text` follows a host, any name in it may be taken for the destination.
 * After a host only one that follows "//" or "@" may, as in a redirect's query.
 */
function cutEnd(text: string, room: number, followsHost = false): string {
  if (text.length <= room) return text;
  // A first "/" stays, since an ellipsis straight after a host would say that the host goes on.
  const least = /^[/?#]/.test(text) ? 1 : 0;
  let end = room - 1;
  while (end > least && splitsCharacter(text, end)) end--;
  const kept = text.slice(0, end);
  return (followsHost && !mayHoldHost(kept) ? kept : withoutPartOfName(kept)) + ELLIPSIS;
}

/**
 * Drops whole labels, lest "not-really-example.com" become "…example.com". Only a last label that is
 * too long by itself is cut. `room` is at least 1.
 */
function cutStart(host: string, room: number): string {
  if (host.length <= room) return host;
  const end = host.slice(-room);
  // In a destination, the first label follows "@" or "//".
  let start = end.search(/[.@]|\/(?!\/)/) + 1;
  if (start > 0 && start < room) return ELLIPSIS + end.slice(start);
  start = host.length - room + 1;
  while (start < host.length && splitsCharacter(host, start)) start++;
  return ELLIPSIS + host.slice(start);
}

/** For a URL such as "mailto:a@h.test?subject=b", "blob:https://h.test/id" or "file:///a". */
function elideWithoutHost(scheme: string, rest: string, maxLength: number): string {
  const destination = destinationOf(scheme, rest);
  const after = rest.slice(destination.length);
  const leastAfter = cutEnd(after, 2);
  const room = maxLength - (scheme + leastAfter).length;
  if (room >= destination.length)
    return scheme + destination + cutEnd(after, maxLength - (scheme + destination).length);
  if (room > 1 && endsInHost(destination)) return scheme + cutStart(destination, room) + leastAfter;
  return cutEnd(scheme + ELLIPSIS, maxLength);
}

export function elide({ scheme, host, port, rest }: Parts, maxLength: number): Parts {
  const roomForRest = maxLength - (scheme + host + port).length;
  if (roomForRest >= rest.length) return { scheme, host, port, rest };
  if (host === "")
    return { scheme: elideWithoutHost(scheme, rest, maxLength), host, port, rest: "" };
  const leastOfRest = cutEnd(rest, 2);
  if (roomForRest >= leastOfRest.length)
    return { scheme, host, port, rest: cutEnd(rest, roomForRest, true) };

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
