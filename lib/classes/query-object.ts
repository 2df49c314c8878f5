// A URL's https://url.spec.whatwg.org/#concept-url-query-object, and keeping the two in step.

import { Length } from "../infra/tuning.js";
import { queryEndOf, queryOf, type SerializedURL } from "../parser/serialized-url.js";
import { withHref, withQuery } from "../parser/splice.js";
import {
  parseUrlencoded,
  serializeUrlencoded,
  type TupleList,
} from "../percent-encoding/urlencoded.js";
import { hide, reveal } from "../webidl/hidden-state.js";
import { refuseWrite, replaceSlots } from "../webidl/slots.js";
import { listOf, paramsSlots, type ListOwner } from "./params-slots.js";
import { createQueryObject } from "./url-search-params.js";
import { urlSlots } from "./url-slots.js";

/** The hidden state of both objects. */
interface Link extends ListOwner {
  url: object;
  readonly params: object;
  /** An href that an edit wrote, if the serialized list is the last thing in it. */
  endsInList: string;
  /** The list, while the URL's slots have yet to serialize it. */
  unwritten: TupleList | null;
}

/** The query object is made on first use. */
export function queryObjectOf(url: object): object {
  const slots = urlSlots(url);
  let link = reveal<Link>(url);
  if (!link) {
    const params = createQueryObject(parseQuery(slots));
    link = { url, params, endsInList: "", unwritten: null, update };
    hide(url, link);
    hide(params, link);
  }
  // If this is a store's proxy of the URL, the store should hear of the edits that follow.
  link.url = url;
  return link.params;
}

/** Gives a URL new slots with another query, and its query object, if there is one yet, that query. */
export function replaceWithQuery(url: object, slots: SerializedURL): void {
  const link = reveal<Link>(url);
  const params = link && paramsSlots(link.params);
  if (params && Object.isFrozen(params)) refuseWrite();
  replaceSlots(url, slots);
  if (params) params.list = parseQuery(slots);
}

/** https://url.spec.whatwg.org/#concept-urlsearchparams-update */
function update(this: Link, isAppend?: boolean): void {
  const list = listOf(this.params);
  if (list === this.unwritten) return;
  const old = urlSlots(this.url);
  const write = old.href.length > Length.Long ? writeWhenRead : writeNow;
  try {
    replaceSlots(this.url, write(this, old, list, isAppend));
  } catch (error) {
    // The URL is frozen, so the edit is taken back.
    paramsSlots(this.params).list = parseQuery(old);
    throw error;
  }
}

/** The slots with `list` for their query. An append only extends what the last edit wrote. */
function writeNow(
  link: Link,
  old: SerializedURL,
  list: TupleList,
  isAppend?: boolean,
): SerializedURL {
  if (isAppend && old.href === link.endsInList) {
    link.endsInList = `${old.href}&${serializeUrlencoded(list.slice(-2))}`;
    return withHref(old, link.endsInList);
  }
  const slots = withQuery(old, serializeUrlencoded(list) || null);
  if (list.length > 0 && queryEndOf(old) === old.href.length) link.endsInList = slots.href;
  return slots;
}

/**
 * To write a long href after each of many edits would take quadratic time. These slots write it when it
 * is first read, be that by a getter or by a deep comparison. The offsets lie before the query.
 */
function writeWhenRead(link: Link, old: SerializedURL, list: TupleList): SerializedURL {
  // A copy, so that these slots do not keep alive all that came before them.
  let slots = withHref(old, old.href);
  let isWritten = false;
  link.unwritten = list;
  return Object.defineProperty(withHref(old, ""), "href", {
    get() {
      if (!isWritten) {
        isWritten = true;
        link.unwritten = null;
        slots = writeNow(link, slots, list);
      }
      return slots.href;
    },
  });
}

function parseQuery(url: SerializedURL): TupleList {
  return parseUrlencoded(queryOf(url) || "");
}
