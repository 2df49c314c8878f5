// The state of a URL object: its href, with the places of the components. Equal hrefs have equal slots.

import type { SerializedURL } from "../parser/serialized-url.js";
import { withHref } from "../parser/splice.js";
import { prepareToHide } from "../webidl/hidden-state.js";
import { attachSlots, notA, SLOTS, type Instance } from "../webidl/slots.js";

export function findURLSlots(value: unknown): SerializedURL | undefined {
  const slots = value ? (value as Instance<SerializedURL | undefined>)[SLOTS] : undefined;
  // An offset serves as the brand, which saves each URL a field.
  return slots && slots.pathEnd ? slots : undefined;
}

export function urlSlots(receiver: unknown): SerializedURL {
  // This is `findURLSlots` written out, as every use of a member comes through here.
  const slots = receiver ? (receiver as Instance<SerializedURL | undefined>)[SLOTS] : undefined;
  return slots && slots.pathEnd ? slots : notA("URL");
}

/** https://url.spec.whatwg.org/#url-initialize, but for the query object, which is made on first use. */
export function initialize(url: object, parsed: SerializedURL): void {
  prepareToHide(url);
  // A copy, since `parsed` may be the whole state machine.
  attachSlots(url, withHref(parsed, parsed.href));
}
