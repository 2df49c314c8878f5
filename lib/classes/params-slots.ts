// The state of a URLSearchParams object.

import type { TupleList } from "../percent-encoding/urlencoded.js";
import { requireSlots, setSlots, type Slots } from "../webidl/slots.js";

export interface ParamsSlots extends Slots {
  readonly brand: "URLSearchParams";
  list: TupleList;
  /** Snapshots, such as Jest's, show what this gives in place of the slots. */
  readonly toJSON: () => string[][];
  /** A URL's query object has this. It is not enumerable, so equal lists still compare equal. */
  readonly update?: () => void;
}

function toPairs(this: ParamsSlots): string[][] {
  const pairs: string[][] = [];
  for (let i = 0; i < this.list.length; i += 2) pairs.push(this.list.slice(i, i + 2));
  return pairs;
}

export function initialize(owner: object, list: TupleList): ParamsSlots {
  const params: ParamsSlots = { brand: "URLSearchParams", owner, list, toJSON: toPairs };
  setSlots(params);
  return params;
}

export function paramsSlots(receiver: unknown): ParamsSlots {
  return requireSlots<ParamsSlots>(receiver, "URLSearchParams");
}

/** https://url.spec.whatwg.org/#concept-urlsearchparams-update */
export function update(params: ParamsSlots): void {
  if (params.update) params.update();
}
