import type { TupleList } from "../percent-encoding/urlencoded.js";
import { requireSlots, type Slots } from "../webidl/slots.js";

export interface ParamsSlots extends Slots {
  readonly brand: "URLSearchParams";
  list: TupleList;
  /**
   * A new empty object after each edit, by which the URL learns that its query is stale. A counter,
   * a flag or a link to the URL would make equal lists unequal to a deep comparison.
   */
  revision: object;
}

export function paramsSlots(receiver: unknown): ParamsSlots {
  return requireSlots<ParamsSlots>(receiver, "URLSearchParams");
}

/** https://url.spec.whatwg.org/#concept-urlsearchparams-update, deferred to the URL's next read. */
export function update(params: ParamsSlots): void {
  params.revision = {};
}
