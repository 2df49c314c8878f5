// The state of a URL object. It has up to three forms, each made from another when first needed:
//
//     href  ⇄  record  ⇄  the query object's list

import type { ParsedURL } from "../parser/record.js";
import { serialize } from "../parser/serializer.js";
import { splitSerialized } from "../parser/shortcut.js";
import { parseUrlencoded, serializeUrlencoded } from "../percent-encoding/urlencoded.js";
import { requireSlots, setSlots, type Slots } from "../webidl/slots.js";
import { TO_STRING_TAG } from "../webidl/symbols.js";
import type { ParamsSlots } from "./params-slots.js";
import { createQueryObject } from "./url-search-params.js";

export class URLSlots implements Slots {
  readonly brand = "URL";
  /** At least one of `href` and `record` is present. When both are, they agree. */
  href: string | null = null;
  record: ParsedURL | null = null;
  params: ParamsSlots | null = null;
  /** The revision of `params` that `href` and `record` reflect. */
  revision: object | null = null;

  constructor(readonly owner: object) {}
}

export function urlSlots(receiver: unknown): URLSlots {
  return requireSlots<URLSlots>(receiver, "URL");
}

/** https://url.spec.whatwg.org/#url-initialize, with a record or the shortcut's href. */
export function initialize(owner: object, url: ParsedURL | string): void {
  const slots = new URLSlots(owner);
  replaceURL(slots, url);
  setSlots(slots);
}

export function replaceURL(slots: URLSlots, url: ParsedURL | string): void {
  slots.href = typeof url === "string" ? url : null;
  slots.record = typeof url === "string" ? null : url;
  reloadParams(slots);
}

/** The record, with any edits to the query object written back. Set `href` to null on changing it. */
export function recordOf(slots: URLSlots): ParsedURL {
  const record = slots.record || (slots.record = splitSerialized(slots.href!));
  const params = slots.params;
  if (params && params.revision !== slots.revision) {
    slots.revision = params.revision;
    slots.href = null;
    record.query = serializeUrlencoded(params.list) || null;
  }
  return record;
}

export function hrefOf(slots: URLSlots): string {
  if (slots.params) recordOf(slots);
  return slots.href || (slots.href = serialize(slots.record!));
}

export function queryObjectOf(slots: URLSlots): object {
  if (!slots.params) {
    slots.params = createQueryObject([]);
    reloadParams(slots);
  }
  return slots.params.owner;
}

/** Makes the query object follow a new query, dropping edits that were not yet written back. */
export function reloadParams(slots: URLSlots): void {
  const params = slots.params;
  if (!params) return;
  slots.revision = params.revision;
  params.list = parseUrlencoded(recordOf(slots).query || "");
}

/**
 * Keeps laziness from showing in deep comparisons. node:assert, chai and Jest all ask an object for
 * its tag before they compare its properties, so that is when the slots make all three forms.
 */
export function settleWhenCompared(): void {
  if (!TO_STRING_TAG) return;
  Object.defineProperty(URLSlots.prototype, TO_STRING_TAG, {
    get(this: URLSlots) {
      if (!this.owner) return;
      queryObjectOf(this);
      hrefOf(this);
    },
  });
}
