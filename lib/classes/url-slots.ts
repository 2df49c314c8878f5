// A URL object's https://url.spec.whatwg.org/#concept-url-url, as its href with offsets.

import type { SerializedURL } from "../parser/serialized-url.js";
import { notA, SLOTS, type Instance } from "../webidl/slots.js";

export function findURLSlots(value: unknown): SerializedURL | undefined {
  const slots = value ? (value as Instance<SerializedURL | undefined>)[SLOTS] : undefined;
  // An offset serves as the brand, which saves each URL a field.
  return slots && slots.pathEnd ? slots : undefined;
}

/** The receiver check. */
export function urlSlots(receiver: unknown): SerializedURL {
  return findURLSlots(receiver) || notA("URL");
}
