import { Char, charAt } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { C0_CONTROL_SET, PATH_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { consumeSlash, current, State, toQueryOrFragment, type Machine } from "../machine.js";
import { appendSegments } from "../path.js";

/** https://url.spec.whatwg.org/#path-start-state */
export function pathStartState(m: Machine): State {
  if (!m.isSpecial) {
    if (!m.override && m.pointer === m.pathEnd) return toQueryOrFragment(m);
    if (current(m) === Char.EOF) {
      if (m.url.host === null) m.url.path += "/";
      return State.None;
    }
  }
  consumeSlash(m);
  return State.Path;
}

/** https://url.spec.whatwg.org/#path-state */
export function pathState(m: Machine): State {
  const end = m.override ? m.input.length : m.pathEnd;
  observer?.checkUnits(end, m.isSpecial);
  // Slicing the slash along, where there is one, saves a concatenation.
  const { input, pointer } = m;
  let text =
    pointer > 0 && charAt(input, pointer - 1) === Char.Solidus
      ? input.slice(pointer - 1, end)
      : `/${input.slice(pointer, end)}`;
  if (m.isSpecial && text.indexOf("\\") >= 0) text = text.replace(/\\/g, "/");
  // Encoding leaves "/", "." and "%" alone, so all segments can be encoded at once.
  appendSegments(m.url, utf8PercentEncode(text, PATH_SET));
  m.pointer = end;
  return toQueryOrFragment(m);
}

/** https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state */
export function opaquePathState(m: Machine): State {
  const { input, pathEnd } = m;
  observer?.checkUnits(pathEnd);
  const path = utf8PercentEncode(input.slice(m.pointer, pathEnd), C0_CONTROL_SET);
  m.url.path += pathEnd < input.length && path.slice(-1) === " " ? `${path.slice(0, -1)}%20` : path;
  m.pointer = pathEnd;
  return toQueryOrFragment(m);
}
