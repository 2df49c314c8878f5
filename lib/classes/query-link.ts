// Keeps a URL and its https://url.spec.whatwg.org/#concept-url-query-object in step.
//
// The URL's query is the truth. The query object looks at it before each use, and writes each edit to it.

import { Length } from "../infra/tuning.js";
import { queryOf, type SerializedURL } from "../parser/serialized-url.js";
import { withHref, withQuery } from "../parser/splice.js";
import { parseUrlencoded, type TupleList } from "../percent-encoding/urlencoded.js";
import { serializeUrlencoded } from "../percent-encoding/urlencoded-serializer.js";
import { hide } from "../webidl/hidden-state.js";
import { attachSlots, defineLazily, replaceSlots, SLOTS } from "../webidl/slots.js";
import { slotsWith, type Params, type URLLink } from "./params-slots.js";
import { URLSearchParams } from "./url-search-params.js";
import { urlSlots } from "./url-slots.js";

export class QueryLink implements URLLink {
  readonly params: Params = Object.create(URLSearchParams.prototype);
  /** The URL and its proxies, through which `searchParams` was read. The latest reader is first. */
  readers: object[];
  /** The URL as it was after the last change that the query object did not make. */
  private frame: SerializedURL;
  /** The href that the pairs are in step with, or the slots that have yet to make it. */
  private href: string | SerializedURL;
  /** The query of that href, or null if the pairs are to be parsed anew. */
  private query: string | null;
  /** Whether that query is what the pairs serialize to. "a=%7e&&b" is not. */
  private isSerialized = false;
  /** The pairs, if the query changed when the query object was too deeply frozen to take them. */
  private unstored: TupleList | null = null;

  constructor(url: object) {
    const slots = urlSlots(url);
    this.readers = [url];
    this.href = slots.href;
    this.frame = slots;
    this.query = queryOf(slots) || "";
    attachSlots(this.params, slotsWith(parseUrlencoded(this.query)));
    hide(this.params, this);
  }

  refresh(): TupleList {
    // Every setter reads the old href. So if that is still to be made, no setter has run.
    if (typeof this.href === "string") {
      const slots = this.tryReaders(urlSlots);
      if (slots.href !== this.href) this.follow(slots);
    }
    return this.unstored || this.params[SLOTS].list;
  }

  update(list: TupleList, isAppend?: boolean): void {
    const isLong = typeof this.href !== "string" || this.href.length > Length.Long;
    const slots = isLong ? this.slotsForLater(list) : this.slotsNow(list, isAppend);
    try {
      this.tryReaders(replaceSlots, slots);
    } catch (error) {
      // The URL is frozen, so the edit is taken back.
      this.query = null;
      this.follow(this.tryReaders(urlSlots));
      throw error;
    }
  }

  isDeeplyFrozen(): boolean {
    return Object.isFrozen(this.params[SLOTS]);
  }

  /** Calls `action` with the first reader for which it works. A proxy may be read-only, or revoked. */
  private tryReaders<T>(action: (url: object, slots: object) => T, slots?: object): T {
    for (let i = 0; ; i++) {
      try {
        return action(this.readers[i], slots!);
      } catch (error) {
        if (i === this.readers.length - 1) throw error;
      }
    }
  }

  private follow(slots: SerializedURL): void {
    const query = queryOf(slots) || "";
    this.href = slots.href;
    this.frame = slots;
    if (query === this.query) return;
    this.query = query;
    this.isSerialized = false;
    if (this.isDeeplyFrozen()) this.unstored = parseUrlencoded(query);
    else replaceSlots(this.params, slotsWith(parseUrlencoded(query)));
  }

  /** Where it can, an append serializes only its own pair. */
  private slotsNow(list: TupleList, isAppend?: boolean): SerializedURL {
    const query =
      isAppend && this.isSerialized && list.length > 2
        ? `${this.query}&${serializeUrlencoded(list, list.length - 2)}`
        : serializeUrlencoded(list);
    const slots = withQuery(this.frame, query || null);
    this.href = slots.href;
    this.query = query;
    this.isSerialized = true;
    return slots;
  }

  /** To make a long href after each of many edits would take quadratic time. */
  private slotsForLater(list: TupleList): SerializedURL {
    // A copy, since a frozen URL's slots are about to be overwritten with these.
    const frame = (this.frame = withHref(this.frame, this.frame.href));
    const size = list.length;
    const slots = defineLazily(withHref(frame, ""), "href", (): string => {
      const pairs = list.slice(0, size);
      if (this.href === slots) return this.slotsNow(pairs).href;
      // There have been later edits, and it is a shallow copy of the URL that asks.
      return withQuery(frame, serializeUrlencoded(pairs) || null).href;
    });
    return (this.href = slots);
  }
}
