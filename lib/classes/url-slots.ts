// The state of a URL object: its href, with the places of the components. Equal hrefs have equal
// slots, and no getter writes to them, so comparing, snapshotting and freezing all see a plain value.

import type { SerializedURL } from "../parser/serialized-url.js";
import { prepareToHide } from "../webidl/side-table.js";
import { requireSlots, setSlots, type Slots } from "../webidl/slots.js";

export class URLSlots implements Slots, SerializedURL {
  declare brand: "URL";
  href: string;
  hostStart: number;
  hostEnd: number;
  pathStart: number;
  pathEnd: number;

  constructor(
    readonly owner: object,
    url: SerializedURL,
  ) {
    this.href = url.href;
    this.hostStart = url.hostStart;
    this.hostEnd = url.hostEnd;
    this.pathStart = url.pathStart;
    this.pathEnd = url.pathEnd;
  }
}

/** On the prototype, the brand costs a URL no memory. */
export function brandURLSlots(): void {
  URLSlots.prototype.brand = "URL";
}

export function urlSlots(receiver: unknown): URLSlots {
  return requireSlots<URLSlots>(receiver, "URL");
}

/** https://url.spec.whatwg.org/#url-initialize, but for the query object, which is made on first use. */
export function initialize(owner: object, url: SerializedURL): void {
  const slots = new URLSlots(owner, url);
  prepareToHide(slots);
  setSlots(slots);
}

/** If the slots are frozen, the first assignment throws. That is not `href`, which may be an accessor. */
export function store(slots: URLSlots, url: SerializedURL): void {
  slots.hostStart = url.hostStart;
  slots.hostEnd = url.hostEnd;
  slots.pathStart = url.pathStart;
  slots.pathEnd = url.pathEnd;
  slots.href = url.href;
}
