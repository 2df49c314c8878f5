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

/** Not a class, whose methods Closure Compiler would lose once they are compiled to ES5. */
export interface QueryLink extends URLLink {
  /** The URL and its proxies, through which `searchParams` was read. The latest reader is first. */
  readers: object[];
  /** The URL as it was after the last change that the query object did not make. */
  frame: SerializedURL;
  /** The href that the pairs are in step with, or the slots that have yet to make it. */
  href: string | SerializedURL;
  /** The query of that href, or null if the pairs are to be parsed anew. */
  query: string | null;
  /** Whether that query is what the pairs serialize to. "a=%7e&&b" is not. */
  isSerialized: boolean;
  /** The pairs, if the query changed when the query object was too deeply frozen to take them. */
  unstored: TupleList | null;
}

export function createLink(url: object): QueryLink {
  const frame = urlSlots(url);
  const query = queryOf(frame) || "";
  const params = Object.create(URLSearchParams.prototype) as Params;
  const link: QueryLink = {
    params,
    refresh,
    update,
    readers: [url],
    frame,
    href: frame.href,
    query,
    isSerialized: false,
    unstored: null,
  };
  attachSlots(params, slotsWith(parseUrlencoded(query)));
  hide(params, link);
  return link;
}

function refresh(this: QueryLink): TupleList {
  // Every setter reads the old href. So if that is still to be made, no setter has run.
  if (typeof this.href === "string") {
    const slots = tryReaders(this, urlSlots);
    if (slots.href !== this.href) follow(this, slots);
  }
  return this.unstored || this.params[SLOTS].list;
}

function update(this: QueryLink, list: TupleList, isAppend?: boolean): void {
  const isLong = typeof this.href !== "string" || this.href.length > Length.Long;
  const slots = isLong ? slotsForLater(this, list) : slotsNow(this, list, isAppend);
  try {
    tryReaders(this, replaceSlots, slots);
  } catch (error) {
    // The URL is frozen, so the edit is taken back.
    this.query = null;
    follow(this, tryReaders(this, urlSlots));
    throw error;
  }
}

/** Calls `action` with the first reader for which it works. A proxy may be read-only, or revoked. */
function tryReaders<T>(
  { readers }: QueryLink,
  action: (url: object, slots: object) => T,
  slots?: object,
): T {
  for (let i = 0; ; i++) {
    try {
      return action(readers[i], slots!);
    } catch (error) {
      if (i === readers.length - 1) throw error;
    }
  }
}

function follow(link: QueryLink, slots: SerializedURL): void {
  const query = queryOf(slots) || "";
  link.href = slots.href;
  link.frame = slots;
  if (query === link.query) return;
  link.query = query;
  link.isSerialized = false;
  if (Object.isFrozen(link.params[SLOTS])) link.unstored = parseUrlencoded(query);
  else replaceSlots(link.params, slotsWith(parseUrlencoded(query)));
}

/** Where it can, an append serializes only its own pair, which saves a third of building a query. */
function slotsNow(link: QueryLink, list: TupleList, isAppend?: boolean): SerializedURL {
  const query =
    isAppend && link.isSerialized && list.length > 2
      ? `${link.query}&${serializeUrlencoded(list, list.length - 2)}`
      : serializeUrlencoded(list);
  const slots = withQuery(link.frame, query || null);
  link.href = slots.href;
  link.query = query;
  link.isSerialized = true;
  return slots;
}

/** To make a long href after each of many edits would take quadratic time. */
function slotsForLater(link: QueryLink, list: TupleList): SerializedURL {
  // A copy, since a frozen URL's slots are about to be overwritten with these.
  const frame = (link.frame = withHref(link.frame, link.frame.href));
  const size = list.length;
  const slots = defineLazily(withHref(frame, ""), "href", (): string => {
    const pairs = list.slice(0, size);
    if (link.href === slots) return slotsNow(link, pairs).href;
    // There have been later edits, and it is a shallow copy of the URL that asks.
    return withQuery(frame, serializeUrlencoded(pairs) || null).href;
  });
  return (link.href = slots);
}
