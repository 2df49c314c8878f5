// A URL's https://url.spec.whatwg.org/#concept-url-query-object, and keeping the two in step.

import { withQuery } from "../parser/splice.js";
import { queryOf, type SerializedURL } from "../parser/serialized-url.js";
import {
  parseUrlencoded,
  serializeUrlencoded,
  type TupleList,
} from "../percent-encoding/urlencoded.js";
import { hide, reveal } from "../webidl/side-table.js";
import type { ParamsSlots } from "./params-slots.js";
import { createQueryObject } from "./url-search-params.js";
import type { URLSlots } from "./url-slots.js";

/** How many edits are written back at once. Setting up to put them off costs about as much as these. */
const enum Updates {
  Immediate = 3,
}

const FROZEN = "The URL is frozen";

/** The query object is made on first use. It is kept out of sight, so that this changes nothing. */
export function queryObjectOf(slots: URLSlots): object {
  let params = reveal<ParamsSlots>(slots);
  if (!params) {
    params = createQueryObject(listOf(slots));
    Object.defineProperty(params, "update", { value: updater(slots, params) });
    hide(slots, params);
  }
  return params.owner;
}

/** Gives the query object, if there is one yet, the query that its URL is about to get. */
export function reloadQueryObject(slots: URLSlots, query: string | null): void {
  const params = reveal<ParamsSlots>(slots);
  if (!params) return;
  if (!Object.isExtensible(slots)) throw new TypeError(FROZEN);
  params.list = parseUrlencoded(query || "");
}

/** https://url.spec.whatwg.org/#concept-urlsearchparams-update */
function updater(slots: URLSlots, params: ParamsSlots): () => void {
  let count = 0;
  let markStale: (() => void) | undefined;
  return () => {
    if (markStale) {
      markStale();
    } else if (!Object.isExtensible(slots)) {
      params.list = listOf(slots);
      throw new TypeError(FROZEN);
    } else if (count++ < Updates.Immediate) {
      slots.href = withList(slots.href, slots.pathEnd, params.list);
    } else {
      markStale = deferUpdates(slots, params);
    }
  };
}

/**
 * To serialize the list after each of many edits would take quadratic time. This turns `slots.href`
 * into an accessor that does it when it is next read, be that by a getter or by a deep comparison.
 * The offsets lie before the query, and stay right. Returns the function that reports a further edit.
 */
function deferUpdates(slots: URLSlots, params: ParamsSlots): () => void {
  let href = slots.href;
  let isStale = true;
  Object.defineProperty(slots, "href", {
    get() {
      if (isStale) href = withList(href, slots.pathEnd, params.list);
      isStale = false;
      return href;
    },
    set(value: string) {
      href = value;
      isStale = false;
    },
  });
  return () => (isStale = true);
}

function listOf(url: SerializedURL): TupleList {
  return parseUrlencoded(queryOf(url) || "");
}

function withList(href: string, pathEnd: number, list: TupleList): string {
  return withQuery({ href, pathEnd }, serializeUrlencoded(list) || null);
}
