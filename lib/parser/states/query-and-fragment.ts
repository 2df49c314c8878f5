import { Char, charAt } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import {
  FRAGMENT_SET,
  QUERY_SET,
  runOutside,
  SPECIAL_QUERY_SET,
} from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { State, type Machine } from "../machine.js";
import { appendTo, toQueryOrFragment } from "../output.js";

const PLAIN_QUERY = /*#__PURE__*/ runOutside(SPECIAL_QUERY_SET, "");
const PLAIN_FRAGMENT = /*#__PURE__*/ runOutside(FRAGMENT_SET, "");

/** https://url.spec.whatwg.org/#query-state */
export function queryState(m: Machine): State {
  const { input, pointer, encoder } = m;
  const plainEnd = skip(input, pointer, PLAIN_QUERY);
  let end = input.length;
  if (plainEnd < end && !m.override)
    end =
      charAt(input, plainEnd) === Char.NumberSign
        ? plainEnd
        : indexBefore(input, "#", plainEnd, end);
  observer?.checkUnits(end);
  if (plainEnd === end && !encoder) {
    appendTo(m, "query", end);
  } else {
    const text = input.slice(pointer, end);
    const set = m.isSpecial ? SPECIAL_QUERY_SET : QUERY_SET;
    appendTo(m, "query", end, encoder ? encoder(text, set, m) : utf8PercentEncode(text, set));
  }
  return toQueryOrFragment(m);
}

/** https://url.spec.whatwg.org/#fragment-state */
export function fragmentState(m: Machine): State {
  const { input, pointer } = m;
  const end = input.length;
  observer?.checkUnits(end);
  if (skip(input, pointer, PLAIN_FRAGMENT) === end) appendTo(m, "fragment", end);
  else appendTo(m, "fragment", end, utf8PercentEncode(input.slice(pointer), FRAGMENT_SET));
  return State.None;
}
