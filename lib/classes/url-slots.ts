// The state of a URL object: its href, with the places of the components. Equal hrefs have equal
// slots, and no getter writes to them, so comparing, snapshotting and freezing all see a plain value.

import type { SerializedURL } from "../parser/serialized-url.js";
import { prepareToHide } from "../webidl/side-table.js";
import { attachSlots, notA, SLOTS } from "../webidl/slots.js";

export interface URLSlots extends SerializedURL {
  /** Serves as both the `owner` and the `brand` of other slots, which saves each URL a field. */
  readonly url: object;
}

export function findURLSlots(value: unknown): URLSlots | undefined {
  const slots = value ? (value as Record<typeof SLOTS, URLSlots | undefined>)[SLOTS] : undefined;
  return slots && slots.url === value ? slots : undefined;
}

export function urlSlots(receiver: unknown): URLSlots {
  return findURLSlots(receiver) || notA("URL");
}

/** https://url.spec.whatwg.org/#url-initialize, but for the query object, which is made on first use. */
export function initialize(
  url: object,
  { href, hostStart, hostEnd, pathStart, pathEnd }: SerializedURL,
): void {
  const slots: URLSlots = { url, href, hostStart, hostEnd, pathStart, pathEnd };
  prepareToHide(slots);
  attachSlots(url, slots);
}

/** If the slots are frozen, the first assignment throws. That is not `href`, which may be an accessor. */
export function store(slots: URLSlots, url: SerializedURL): void {
  slots.hostStart = url.hostStart;
  slots.hostEnd = url.hostEnd;
  slots.pathStart = url.pathStart;
  slots.pathEnd = url.pathEnd;
  slots.href = url.href;
}
