// The state of a URL object. It has up to three forms, each made from another when first needed:
//
//     href  ⇄  record  ⇄  the query object's list

import { splitHref } from "../parser/href.js";
import type { ParsedURL } from "../parser/record.js";
import { serialize } from "../parser/serializer.js";
import { parseUrlencoded, serializeUrlencoded } from "../percent-encoding/urlencoded.js";
import { requireSlots, type Slots } from "../webidl/slots.js";
import { TO_STRING_TAG } from "../webidl/symbols.js";
import type { ParamsSlots } from "./params-slots.js";
import { createQueryObject } from "./url-search-params.js";

export class URLSlots implements Slots {
  readonly brand = "URL";
  /** At least one of `href` and `record` is present. When both are, they agree. */
  private href: string | null;
  private record: ParsedURL | null;
  private params: ParamsSlots | null = null;
  /** The revision of `params` that `href` and `record` reflect. */
  private revision: object | null = null;

  /** `url` is a record, or a string that is known to be serialized. */
  constructor(
    readonly owner: object,
    url: ParsedURL | string,
  ) {
    this.href = typeof url === "string" ? url : null;
    this.record = typeof url === "string" ? null : url;
  }

  serialized(): string {
    if (this.params) this.writeBack(this.params);
    return (this.href ??= serialize(this.record!));
  }

  /** The record, to read from. */
  read(): Readonly<ParsedURL> {
    if (this.params) this.writeBack(this.params);
    return (this.record ||= splitHref(this.href!));
  }

  /** The record, to change. */
  edit(): ParsedURL {
    const record = this.read();
    this.href = null;
    return record;
  }

  replace(url: ParsedURL | string): void {
    this.href = typeof url === "string" ? url : null;
    this.record = typeof url === "string" ? null : url;
    this.reloadParams();
  }

  queryObject(): object {
    if (!this.params) {
      this.params = createQueryObject(parseUrlencoded(this.read().query || ""));
      this.revision = this.params.revision;
    }
    return this.params.owner;
  }

  /** Makes the query object follow a new query, dropping edits that were not yet written back. */
  reloadParams(): void {
    if (!this.params) return;
    this.revision = this.params.revision;
    this.params.list = parseUrlencoded(this.read().query || "");
  }

  private writeBack(params: ParamsSlots): void {
    if (this.revision === params.revision) return;
    this.revision = params.revision;
    this.edit().query = serializeUrlencoded(params.list) || null;
  }

  /**
   * Keeps laziness from showing in deep comparisons. node:assert, chai and Jest all ask an object
   * for its tag before they compare its properties, so that is when we bring the slots into one
   * form that depends on the href alone.
   */
  static settleWhenCompared(): void {
    if (!TO_STRING_TAG) return;
    Object.defineProperty(URLSlots.prototype, TO_STRING_TAG, {
      get(this: URLSlots) {
        if (!this.owner) return;
        this.queryObject();
        this.serialized();
        this.record = null;
      },
    });
  }
}

export function urlSlots(receiver: unknown): URLSlots {
  return requireSlots<URLSlots>(receiver, "URL");
}
