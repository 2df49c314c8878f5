import { observer } from "../../infra/observer.js";
import { FRAGMENT_SET, QUERY_SET, SPECIAL_QUERY_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { State, toQueryOrFragment, type Machine } from "../machine.js";

/** https://url.spec.whatwg.org/#query-state */
export function queryState(m: Machine): State {
  const end = m.override ? m.input.length : m.queryEnd;
  observer?.checkUnits(end);
  const text = m.input.slice(m.pointer, end);
  const set = m.isSpecial ? SPECIAL_QUERY_SET : QUERY_SET;
  m.url.query =
    (m.url.query || "") + (m.encoder ? m.encoder(text, set, m.url) : utf8PercentEncode(text, set));
  m.pointer = end;
  return toQueryOrFragment(m);
}

/** https://url.spec.whatwg.org/#fragment-state */
export function fragmentState(m: Machine): State {
  observer?.checkUnits(m.input.length);
  m.url.fragment =
    (m.url.fragment || "") + utf8PercentEncode(m.input.slice(m.pointer), FRAGMENT_SET);
  m.pointer = m.input.length;
  return State.None;
}
