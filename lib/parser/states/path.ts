import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { indexBefore } from "../../infra/strings.js";
import { C0_CONTROL_SET, PATH_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { consumeSlash, consumeUpTo, current, endsPath, type Machine } from "../machine.js";
import { appendSegments } from "../path.js";
import { toQueryOrFragment } from "./query-and-fragment.js";

/** https://url.spec.whatwg.org/#path-start-state */
export function pathStartState(m: Machine): void {
  observer?.enter("path start", m.pointer);
  if (!m.isSpecial) {
    const c = current(m);
    if (!m.override && endsPath(c)) return toQueryOrFragment(m);
    if (c === Char.EOF) {
      if (m.url.host === null) m.url.path += "/";
      return;
    }
  }
  consumeSlash(m);
  return pathState(m);
}

/** https://url.spec.whatwg.org/#path-state */
export function pathState(m: Machine): void {
  observer?.enter("path", m.pointer);
  const url = m.url;
  const end = m.override ? m.input.length : pathEnd(m);
  observer?.checkUnits(end, m.isSpecial);
  // Encoding leaves the slashes and the dots alone, so all the segments are encoded at once.
  let text = utf8PercentEncode(consumeUpTo(m, end), PATH_SET);
  if (m.isSpecial && text.indexOf("\\") >= 0) text = text.split("\\").join("/");
  url.path = appendSegments(url.path, text, url.scheme === "file");
  return toQueryOrFragment(m);
}

/** https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state */
export function opaquePathState(m: Machine): void {
  observer?.enter("opaque path", m.pointer);
  const end = pathEnd(m);
  observer?.checkUnits(end);
  let text = utf8PercentEncode(consumeUpTo(m, end), C0_CONTROL_SET);
  if (current(m) !== Char.EOF && text.slice(-1) === " ") text = `${text.slice(0, -1)}%20`;
  m.url.path += text;
  return toQueryOrFragment(m);
}

/** The index of the next "?" or "#", or else the input's length. */
function pathEnd({ input, pointer }: Machine): number {
  return indexBefore(input, "?", pointer, indexBefore(input, "#", pointer, input.length));
}
