// The https://url.spec.whatwg.org/#concept-urlsearchparams-list, and the two ways to change it.

import { IS_HERMES } from "../infra/tuning.js";
import type { TupleList } from "../percent-encoding/urlencoded.js";
import { reveal } from "../webidl/hidden-state.js";
import {
  defineLazily,
  replaceSlots,
  requireSlots,
  SLOTS,
  type Instance,
  type Slots,
} from "../webidl/slots.js";

export interface ParamsSlots extends Slots {
  readonly brand: "URLSearchParams";
  readonly list: TupleList;
  /** Snapshots, such as Jest's, show what this gives in place of the slots. */
  readonly toJSON: () => string[][];
}

export type Params = Instance<ParamsSlots>;

/** A query object's hidden state: https://url.spec.whatwg.org/#concept-urlsearchparams-url-object */
export interface URLLink {
  readonly params: Params;
  /** Gives the query object the pairs of the URL's present query, and returns them. */
  refresh(): TupleList;
  /** https://url.spec.whatwg.org/#concept-urlsearchparams-update */
  update(list: TupleList, isAppend?: boolean): void;
}

/** From this many names and values on, an append does not copy the list. */
const LONG_LIST = 128;

function toPairs(this: ParamsSlots): string[][] {
  const pairs: string[][] = [];
  for (let i = 0; i < this.list.length; i += 2) pairs.push(this.list.slice(i, i + 2));
  return pairs;
}

export function slotsWith(list: TupleList): ParamsSlots {
  return { brand: "URLSearchParams", list, toJSON: toPairs };
}

/** The receiver check. */
export function asParams(receiver: unknown): Params {
  requireSlots(receiver, "URLSearchParams");
  return receiver as Params;
}

/** To be asked anew whenever the caller's code has run, since that may have replaced the list. */
export function listOf(params: Params): TupleList {
  const link = reveal<URLLink>(params);
  return link && params[SLOTS] === link.params[SLOTS] ? link.refresh() : params[SLOTS].list;
}

export function replaceList(params: Params, list: TupleList, isAppend?: boolean): void {
  const link = reveal<URLLink>(params);
  const before = link && link.params[SLOTS];
  replaceSlots(params, slotsWith(list));
  // A write to a proxy of the query object shows in the query object. A write to a copy does not.
  if (link && (link.params[SLOTS] !== before || before.list === list)) link.update(list, isAppend);
}

export function appendToList(params: Params, name: string, value: string): void {
  let list = listOf(params);
  if (list.length >= LONG_LIST && takeOver(params[SLOTS])) list.push(name, value);
  else list = withTuple(list, name, value);
  replaceList(params, list, true);
}

/**
 * Many appends would take quadratic time if each copied the list. So a long list grows in place, and the
 * old slots, which a shallow copy may hold, get their part of it back if they are ever read.
 */
function takeOver(slots: ParamsSlots): boolean {
  const list = slots.list;
  const size = list.length;
  // Not `isFrozen` for the list, which on old WebKit looks at every item.
  if (Object.isFrozen(slots) || !Object.isExtensible(list)) return false;
  defineLazily(slots, "list", () => list.slice(0, size));
  return true;
}

/** On V8 the loop takes a quarter of the time of `concat`. On Hermes it takes three times as long. */
function withTuple(list: TupleList, name: string, value: string): TupleList {
  if (IS_HERMES) return list.concat(name, value);
  const size = list.length;
  const longer = new Array<string>(size + 2);
  for (let i = 0; i < size; i++) longer[i] = list[i];
  longer[size] = name;
  longer[size + 1] = value;
  return longer;
}
