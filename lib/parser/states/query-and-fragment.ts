import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { indexBefore } from "../../infra/strings.js";
import { FRAGMENT_SET, QUERY_SET, SPECIAL_QUERY_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { consumeUpTo, current, type Machine } from "../machine.js";

/** The steps that many states share for when c is "?", "#" or EOF. */
export function toQueryOrFragment(m: Machine): void {
  const c = current(m);
  if (c === Char.EOF) return;
  m.pointer++;
  if (c === Char.QuestionMark) {
    m.url.query = "";
    queryState(m);
  } else {
    m.url.fragment = "";
    fragmentState(m);
  }
}

/** https://url.spec.whatwg.org/#query-state */
export function queryState(m: Machine): void {
  observer?.enter("query", m.pointer);
  const { input, url, encoder } = m;
  const end = m.override ? input.length : indexBefore(input, "#", m.pointer, input.length);
  observer?.checkUnits(end);
  const buffer = consumeUpTo(m, end);
  const set = m.isSpecial ? SPECIAL_QUERY_SET : QUERY_SET;
  const text = encoder ? encoder(buffer, set, url) : utf8PercentEncode(buffer, set);
  url.query = (url.query || "") + text;
  toQueryOrFragment(m);
}

/** https://url.spec.whatwg.org/#fragment-state */
export function fragmentState(m: Machine): void {
  observer?.enter("fragment", m.pointer);
  const { input, url } = m;
  observer?.checkUnits(input.length);
  const text = utf8PercentEncode(consumeUpTo(m, input.length), FRAGMENT_SET);
  url.fragment = (url.fragment || "") + text;
}
