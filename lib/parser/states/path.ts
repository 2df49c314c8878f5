import { Char, charAt } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import { C0_CONTROL_SET, PATH_SET, runOutside } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { consumeSlash, current, endsPath, State, type Machine } from "../machine.js";
import { setPath, toQueryOrFragment } from "../output.js";
import { appendSegments, mayHaveDotSegment } from "../path.js";

/** What stays as it is in any path. "%" is left out since it can spell a dot segment. */
const PLAIN_PATH = /*#__PURE__*/ runOutside(PATH_SET, "%\\");
const PLAIN_OPAQUE_PATH = /*#__PURE__*/ runOutside(C0_CONTROL_SET, " ?#");

/** https://url.spec.whatwg.org/#path-start-state */
export function pathStartState(m: Machine): State {
  if (!m.isSpecial) {
    const c = current(m);
    if (!m.override && endsPath(c)) return toQueryOrFragment(m);
    if (c === Char.EOF) {
      if (m.url!.host === null) m.url!.path += "/";
      return State.None;
    }
  }
  consumeSlash(m);
  return State.Path;
}

/** https://url.spec.whatwg.org/#path-state */
export function pathState(m: Machine): State {
  const { input, pointer } = m;
  const plainEnd = pointer < input.length ? skip(input, pointer, PLAIN_PATH) : pointer;
  const end = m.override ? input.length : findPathEnd(input, plainEnd);
  observer?.checkUnits(end, m.isSpecial);

  const isFile = m.isSpecial && m.scheme === "file";
  const isPlain =
    plainEnd === end &&
    !mayHaveDotSegment(input, pointer, end) &&
    !(isFile && charAt(input, pointer + 1) === Char.VerticalLine);
  const followsSolidus = pointer > 0 && charAt(input, pointer - 1) === Char.Solidus;
  const start = followsSolidus ? pointer - 1 : pointer;
  if (isPlain && followsSolidus && m.path === "") {
    setPath(m, start, end);
  } else {
    let text = input.slice(pointer, end);
    if (plainEnd < end) {
      if (m.isSpecial && text.indexOf("\\") >= 0) text = text.replace(/\\/g, "/");
      // Encoding leaves "/", "." and "%" alone, so all segments can be encoded at once.
      text = utf8PercentEncode(text, PATH_SET);
    }
    setPath(m, start, end, isPlain ? `${m.path}/${text}` : appendSegments(m.path, text, isFile));
  }
  return toQueryOrFragment(m);
}

/** https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state */
export function opaquePathState(m: Machine): State {
  const { input, pointer } = m;
  const plainEnd = skip(input, pointer, PLAIN_OPAQUE_PATH);
  const end = findPathEnd(input, plainEnd);
  observer?.checkUnits(end);
  if (plainEnd === end && m.path === "") {
    setPath(m, pointer, end);
  } else {
    let text = utf8PercentEncode(input.slice(pointer, end), C0_CONTROL_SET);
    if (end < input.length && text.slice(-1) === " ") text = `${text.slice(0, -1)}%20`;
    setPath(m, pointer, end, m.path + text);
  }
  return toQueryOrFragment(m);
}

/** The index of the next "?" or "#", or else the input's length. */
function findPathEnd(input: string, start: number): number {
  if (endsPath(charAt(input, start))) return start;
  return indexBefore(input, "?", start, indexBefore(input, "#", start, input.length));
}
