import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { runOf, skip } from "../../infra/run.js";
import { C0_CONTROL_SET, classOutside } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import {
  at,
  consumeSlash,
  current,
  endsPath,
  pathEnd,
  State,
  type Machine,
  type Outcome,
} from "../machine.js";
import { setPath } from "../output.js";
import { consumeSegments } from "../segments.js";
import { toQueryOrFragment } from "./query-and-fragment.js";

const PLAIN_OPAQUE_PATH = /*#__PURE__*/ runOf(/*#__PURE__*/ classOutside(C0_CONTROL_SET, " ?#"));

/** https://url.spec.whatwg.org/#path-start-state */
export function pathStartState(m: Machine): Outcome {
  observer?.enter(State.PathStart, m.pointer);
  const c = current(m);
  if (!m.isSpecial) {
    if (!m.override && endsPath(c)) return toQueryOrFragment(m, c);
    if (c === Char.EOF) {
      if (m.url?.host === null) m.url.path += "/";
      return;
    }
  }
  consumeSlash(m, c);
  return pathState(m);
}

/** https://url.spec.whatwg.org/#path-state */
export function pathState(m: Machine): Outcome {
  observer?.enter(State.Path, m.pointer);
  observer?.checkUnits(pathEnd(m, m.pointer), m.isSpecial);
  consumeSegments(m);
  return toQueryOrFragment(m, current(m));
}

/** https://url.spec.whatwg.org/#cannot-be-a-base-url-path-state */
export function opaquePathState(m: Machine): Outcome {
  observer?.enter(State.OpaquePath, m.pointer);
  const { input, pointer } = m;
  const plainEnd = skip(input, pointer, PLAIN_OPAQUE_PATH);
  const end = pathEnd(m, plainEnd);
  observer?.checkUnits(end);
  if (plainEnd === end && !m.url) {
    setPath(m, end);
  } else {
    m.mayHaveTab = true;
    let text = utf8PercentEncode(input.slice(pointer, end), C0_CONTROL_SET);
    if (end < m.length && text.slice(-1) === " ") text = `${text.slice(0, -1)}%20`;
    setPath(m, end, m.path + text);
  }
  return toQueryOrFragment(m, at(m, end));
}
