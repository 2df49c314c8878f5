import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { runOf, skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import { C0_CONTROL_SET, outside, PATH_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import {
  at,
  consumeSlash,
  current,
  endsPath,
  State,
  type Machine,
  type Outcome,
} from "../machine.js";
import { setPath } from "../output.js";
import { appendSegments } from "../path.js";
import { toQueryOrFragment } from "./query-and-fragment.js";

/**
 * Segments that stay as they are in any URL: none has anything to encode, or might be a dot segment or
 * a drive letter with "|". The count is bounded because each segment takes room on the engine's stack.
 */
const PLAIN_SEGMENTS = /*#__PURE__*/ plainSegments();
const PLAIN_OPAQUE_PATH = /*#__PURE__*/ runOf(/*#__PURE__*/ outside(C0_CONTROL_SET, " ?#"));

function plainSegments(): RegExp {
  return runOf(
    outside(PATH_SET, "\\|.%"),
    `(?:(?!\\.|%2[Ee])[${outside(PATH_SET, "\\|/")}]*/?){0,999}`,
  );
}

/** https://url.spec.whatwg.org/#path-start-state */
export function pathStartState(m: Machine): Outcome {
  observer?.enter(State.PathStart, m.pointer);
  const c = current(m);
  if (!m.isSpecial) {
    if (!m.override && endsPath(c)) return toQueryOrFragment(m, c);
    if (c === Char.EOF) {
      if (m.url!.host === null) m.url!.path += "/";
      return;
    }
  }
  consumeSlash(m, c);
  return pathState(m);
}

/** https://url.spec.whatwg.org/#path-state */
export function pathState(m: Machine): Outcome {
  observer?.enter(State.Path, m.pointer);
  const { input, pointer, length } = m;
  const plainEnd = pointer < length ? skip(input, pointer, PLAIN_SEGMENTS) : pointer;
  const end = m.override ? length : findPathEnd(m, plainEnd);
  observer?.checkUnits(end, m.isSpecial);

  if (plainEnd < end) {
    let text = input.slice(pointer, end);
    if (m.isSpecial && text.indexOf("\\") >= 0) text = text.replace(/\\/g, "/");
    // Encoding leaves "/", "." and "%" alone, so all segments can be encoded at once.
    setPath(m, end, appendSegments(m.path, utf8PercentEncode(text, PATH_SET), m.scheme === "file"));
  } else if (startsAsWritten(m)) {
    setPath(m, end);
  } else {
    setPath(m, end, `${m.path}/${input.slice(pointer, end)}`);
  }
  return toQueryOrFragment(m, at(m, end));
}

/** Whether the path so far is just a "/" that stands before the pointer. */
function startsAsWritten(m: Machine): boolean {
  const start = m.pathStart - m.shift;
  return start === m.pointer - 1 && at(m, start) === Char.Solidus && m.path === "";
}

/** https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state */
export function opaquePathState(m: Machine): Outcome {
  observer?.enter(State.OpaquePath, m.pointer);
  const { input, pointer } = m;
  const plainEnd = skip(input, pointer, PLAIN_OPAQUE_PATH);
  const end = findPathEnd(m, plainEnd);
  observer?.checkUnits(end);
  if (plainEnd === end && !m.url) {
    setPath(m, end);
  } else {
    let text = utf8PercentEncode(input.slice(pointer, end), C0_CONTROL_SET);
    if (end < m.length && text.slice(-1) === " ") text = `${text.slice(0, -1)}%20`;
    setPath(m, end, m.path + text);
  }
  return toQueryOrFragment(m, at(m, end));
}

/** The index of the next "?" or "#", or else the input's length. */
function findPathEnd(m: Machine, start: number): number {
  if (endsPath(at(m, start))) return start;
  return indexBefore(m.input, "?", start, indexBefore(m.input, "#", start, m.length));
}
