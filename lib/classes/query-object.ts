// A URL's https://url.spec.whatwg.org/#concept-url-query-object, and keeping the two in step.

import { queryEndOf, queryOf, type SerializedURL } from "../parser/serialized-url.js";
import { parseUrlencoded, serializeUrlencoded } from "../percent-encoding/urlencoded.js";
import { defineHidden } from "../webidl/interface.js";
import { hide, reveal } from "../webidl/side-table.js";
import type { ParamsSlots } from "./params-slots.js";
import { createQueryObject } from "./url-search-params.js";
import { store, type URLSlots } from "./url-slots.js";

/** The query object is made on first use. It is kept out of sight, so that this changes nothing. */
export function queryObjectOf(slots: URLSlots): object {
  let params = reveal<ParamsSlots>(slots);
  if (!params) {
    params = createQueryObject(parseUrlencoded(queryOf(slots) || ""));
    defineHidden(params, "willUpdate", deferUpdates(slots, params));
    hide(slots, params);
  }
  return params.owner;
}

/** As `store`, and makes the query object follow the new query. */
export function storeWithQuery(slots: URLSlots, url: SerializedURL): void {
  const params = reveal<ParamsSlots>(slots);
  if (params) {
    refuseIfFrozen(slots);
    params.list = parseUrlencoded(queryOf(url) || "");
  }
  store(slots, url);
}

/**
 * https://url.spec.whatwg.org/#concept-urlsearchparams-update
 *
 * To serialize the list after each of many edits would take quadratic time. So the first edit turns
 * `slots.href` into an accessor that does it when it is next read, be that by a getter or by a deep
 * comparison. The offsets lie before the query, and stay right.
 */
function deferUpdates(slots: URLSlots, params: ParamsSlots): () => void {
  let href: string | undefined;
  let isStale = false;

  function get(): string {
    if (isStale) {
      const query = serializeUrlencoded(params.list);
      const pathEnd = slots.pathEnd;
      set(
        href!.slice(0, pathEnd) +
          (query && `?${query}`) +
          href!.slice(queryEndOf({ href: href!, pathEnd })),
      );
    }
    return href!;
  }

  function set(value: string): void {
    href = value;
    isStale = false;
  }

  return () => {
    refuseIfFrozen(params.list);
    if (href === undefined) {
      refuseIfFrozen(slots);
      href = slots.href;
      Object.defineProperty(slots, "href", { get, set });
    }
    isStale = true;
  };
}

/** A write that spans a URL and its query object must not stop half way. */
function refuseIfFrozen(state: object): void {
  if (!Object.isExtensible(state)) throw new TypeError("The URL or its searchParams is frozen");
}
