// Recognises, in one pass, the input that parsing and serializing would give back unchanged.

import { Char, codeUnitAt } from "../infra/char.js";
import { indexBefore } from "../infra/strings.js";
import { newURL, type ParsedURL } from "./record.js";

/**
 * A backtracking engine may use a stack frame for each character, and MuJS has 1,024 of them.
 * Longer input loses little: the state machine's cost is mostly for each component, not character.
 */
const enum Length {
  Max = 400,
}

const SERIALIZED = /*#__PURE__*/ new RegExp(
  "^https?://" +
    // A lowercase domain. Its last label starts with a letter, so it does not end in a number.
    "(?:[a-z0-9_-]+\\.)*[a-z][a-z0-9_-]*" +
    // A port with no leading zero that is in range and is no scheme's default.
    "(?::(?!80/|443/)[1-9][0-9]{0,3})?" +
    // Segments that are not dot segments, with no "\" and nothing from the path percent-encode set.
    "(?:/(?!\\.\\.?(?:[/?#%]|$)|%2[Ee])[!$-.0-;=@-[\\]_a-z|~]*)+" +
    // A query with nothing from the special-query percent-encode set.
    "(?:\\?[!$-&(-;=?-~]*)?" +
    // A fragment with nothing from the fragment percent-encode set.
    "(?:#[!#-;=?-_a-~]*)?$",
);

/** True means that `input` is its own href, whatever the base. False means "don't know". */
export function isSurelySerialized(input: string): boolean {
  return input.length <= Length.Max && SERIALIZED.test(input);
}

/**
 * The record for an href that `isSurelySerialized`. The first of each delimiter is the real one.
 *
 *     https://example.com:8080/a/b?query#fragment
 *          │             │    │   │     └ queryEnd
 *          │             │    │   └ pathEnd
 *          │             │    └ pathStart
 *          │             └ hostEnd
 *          └ schemeEnd
 */
export function splitSerialized(href: string): ParsedURL {
  const schemeEnd = codeUnitAt(href, 4) === Char.Colon ? 4 : 5;
  const pathStart = href.indexOf("/", 8);
  const hostEnd = indexBefore(href, ":", 8, pathStart);
  const queryEnd = indexBefore(href, "#", pathStart, href.length);
  const pathEnd = indexBefore(href, "?", pathStart, queryEnd);
  const url = newURL();
  url.scheme = schemeEnd === 4 ? "http" : "https";
  url.host = href.slice(schemeEnd + 3, hostEnd);
  if (hostEnd < pathStart) url.port = +href.slice(hostEnd + 1, pathStart);
  url.path = href.slice(pathStart, pathEnd);
  if (pathEnd < queryEnd) url.query = href.slice(pathEnd + 1, queryEnd);
  if (queryEnd < href.length) url.fragment = href.slice(queryEnd + 1);
  return url;
}
