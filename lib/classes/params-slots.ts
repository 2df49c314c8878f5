// The state of a URLSearchParams object.

import type { TupleList } from "../percent-encoding/urlencoded.js";
import { askCell, setCell } from "../webidl/hidden-state.js";
import { attachSlots, requireSlots, SLOTS, type Instance, type Slots } from "../webidl/slots.js";

export interface ParamsSlots extends Slots {
  readonly brand: "URLSearchParams";
  list: TupleList;
  /** Snapshots, such as Jest's, show what this gives in place of the slots. */
  readonly toJSON: () => string[][];
}

/** The hidden state of an object that has a list of its own, which it may edit in place. */
export interface ListOwner {
  /** https://url.spec.whatwg.org/#concept-urlsearchparams-update. Only a URL's query object has steps. */
  update(isAppend?: boolean): void;
}

const ALONE: ListOwner = { update() {} };

/**
 * The object that was constructed last is surely no copy. Most edits are to that one, and so are spared
 * hiding state in it, which takes as long as four appends.
 */
let newest: object | undefined;

function toPairs(this: ParamsSlots): string[][] {
  const pairs: string[][] = [];
  for (let i = 0; i < this.list.length; i += 2) pairs.push(this.list.slice(i, i + 2));
  return pairs;
}

export function slotsWith(list: TupleList): ParamsSlots {
  return { brand: "URLSearchParams", list, toJSON: toPairs };
}

export function initialize(params: object, list: TupleList): void {
  attachSlots(params, slotsWith(list));
  newest = params;
}

export function paramsSlots(receiver: unknown): ParamsSlots {
  return requireSlots<ParamsSlots>(receiver, "URLSearchParams");
}

/** To be asked anew whenever the caller's code has run, since that may have replaced the list. */
export function listOf(params: object): TupleList {
  return (params as Instance<ParamsSlots>)[SLOTS].list;
}

/**
 * Comes before every edit, since a copy must not edit the list that it shares with its original. An
 * object that is frozen cannot take another list, and so is taken for the original.
 */
export function ownList(params: object): ListOwner {
  const owner = params === newest ? ALONE : askCell<ListOwner>(params);
  if (!owner && !Object.isFrozen(params)) {
    Object.defineProperty(params, SLOTS, { value: slotsWith(listOf(params).slice()) });
    setCell(params, (asker) => (asker === params ? ALONE : undefined));
  }
  return owner || ALONE;
}
