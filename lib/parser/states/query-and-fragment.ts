import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { runOf, skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import {
  FRAGMENT_SET,
  classOutside,
  QUERY_SET,
  SPECIAL_QUERY_SET,
} from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { State, type Machine } from "../machine.js";
import { appendTo } from "../output.js";

const PLAIN_QUERY = /*#__PURE__*/ runOf(/*#__PURE__*/ classOutside(SPECIAL_QUERY_SET));
const PLAIN_FRAGMENT = /*#__PURE__*/ runOf(/*#__PURE__*/ classOutside(FRAGMENT_SET));

/** Where c is "?", "#" or EOF, goes on to what that begins. */
export function toQueryOrFragment(m: Machine, c: Char): void {
  if (c === Char.EOF) return;
  m.pointer++;
  if (c === Char.QuestionMark) {
    if (m.url) m.url.query = "";
    queryState(m);
  } else {
    if (m.url) m.url.fragment = "";
    fragmentState(m);
  }
}

/** https://url.spec.whatwg.org/#query-state */
export function queryState(m: Machine): void {
  observer?.enter(State.Query, m.pointer);
  const { input, pointer, length, encoder } = m;
  const plainEnd = skip(input, pointer, PLAIN_QUERY);
  const end =
    plainEnd === length || m.override ? length : indexBefore(input, "#", plainEnd, length);
  observer?.checkUnits(end);
  if (plainEnd === end) {
    appendTo(m, "query", end);
  } else {
    m.mayHaveTab = true;
    const text = input.slice(pointer, end);
    const set = m.isSpecial ? SPECIAL_QUERY_SET : QUERY_SET;
    appendTo(m, "query", end, encoder ? encoder(text, set, m) : utf8PercentEncode(text, set));
  }
  if (end < length) toQueryOrFragment(m, Char.NumberSign);
}

/** https://url.spec.whatwg.org/#fragment-state */
export function fragmentState(m: Machine): void {
  observer?.enter(State.Fragment, m.pointer);
  const { input, pointer, length } = m;
  observer?.checkUnits(length);
  if (skip(input, pointer, PLAIN_FRAGMENT) === length) {
    appendTo(m, "fragment", length);
  } else {
    m.mayHaveTab = true;
    appendTo(m, "fragment", length, utf8PercentEncode(input.slice(pointer), FRAGMENT_SET));
  }
}
