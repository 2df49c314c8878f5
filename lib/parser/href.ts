// Finds the components of a string that is known to be a serialized URL. This is not parsing: the
// serializer escapes every delimiter that would be ambiguous, so the first of each is the real one.
//
//     https://user:pass@example.com:8080/a/b?query#fragment
//          │  │         │          │    │   │     └ queryEnd
//          │  │         │          │    │   └ pathEnd
//          │  │         │          │    └ pathStart
//          │  │         │          └ hostEnd
//          │  │         └ hostStart
//          │  └ authorityStart
//          └ schemeEnd

import { Char, charAt } from "../infra/char.js";
import { indexBefore } from "../infra/strings.js";
import type { ParsedURL } from "./record.js";

/** Undoes `serialize`. An IP address stays in its serialized form, which serializes to itself. */
export function splitHref(href: string): ParsedURL {
  const length = href.length;
  const schemeEnd = href.indexOf(":");
  const queryEnd = indexBefore(href, "#", schemeEnd, length);
  const pathEnd = indexBefore(href, "?", schemeEnd, queryEnd);
  const hasOpaquePath = charAt(href, schemeEnd + 1) !== Char.Solidus;
  let pathStart = schemeEnd + 1;
  let username = "";
  let password = "";
  let host = null;
  let port = null;

  if (!hasOpaquePath && charAt(href, schemeEnd + 2) === Char.Solidus) {
    const authorityStart = schemeEnd + 3;
    pathStart = indexBefore(href, "/", authorityStart, pathEnd);
    let hostStart = authorityStart;
    const atSign = indexBefore(href, "@", authorityStart, pathStart);
    if (atSign < pathStart) {
      const colon = indexBefore(href, ":", authorityStart, atSign);
      username = href.slice(authorityStart, colon);
      password = href.slice(colon + 1, atSign);
      hostStart = atSign + 1;
    }
    const isIPv6 = charAt(href, hostStart) === Char.LeftBracket;
    const hostEnd = indexBefore(
      href,
      ":",
      isIPv6 ? href.indexOf("]", hostStart) : hostStart,
      pathStart,
    );
    host = href.slice(hostStart, hostEnd);
    if (hostEnd < pathStart) port = +href.slice(hostEnd + 1, pathStart);
  } else if (href.slice(pathStart, pathStart + 3) === "/./") {
    pathStart += 2;
  }

  return {
    scheme: href.slice(0, schemeEnd),
    username,
    password,
    host,
    port,
    path: href.slice(pathStart, pathEnd),
    hasOpaquePath,
    query: pathEnd < queryEnd ? href.slice(pathEnd + 1, queryEnd) : null,
    fragment: queryEnd < length ? href.slice(queryEnd + 1) : null,
  };
}
