// Finds a URL's https://url.spec.whatwg.org/#concept-url-query-object, which is made on first use.

import type { SerializedURL } from "../parser/serialized-url.js";
import { CAN_HIDE_IN_FROZEN, hide, reveal } from "../webidl/hidden-state.js";
import { refuseWrite, replaceSlots, SLOTS } from "../webidl/slots.js";
import { createLink, type QueryLink } from "./query-link.js";
import type { URLSearchParams } from "./url-search-params.js";
import { urlSlots } from "./url-slots.js";

/** The hidden state of a URL. */
interface URLState {
  /** The object that this was made for. Any other that finds it is a proxy or a copy. */
  readonly reader: object;
  link: QueryLink | undefined;
}

/** Where a frozen URL can be given no state, each URL gets it before it can be frozen. */
export function prepareForQueryObject(url: object): void {
  if (!CAN_HIDE_IN_FROZEN) addReader(url);
}

export function queryObjectOf(url: object): URLSearchParams {
  urlSlots(url);
  let state = reveal<URLState>(url);
  if (!state || state.reader !== url) state = addReader(url, state?.link);
  state.link ||= createLink(url);
  return state.link.params as object as URLSearchParams;
}

/** Gives `url` state of its own. A proxy keeps the link that it found, and a copy needs a new one. */
function addReader(url: object, found?: QueryLink): URLState {
  const state: URLState = { reader: url, link: undefined };
  hide(url, state);
  // What is given to a proxy shows in its target, and the other way round. What a copy gets does not.
  if (found?.readers.some((reader) => reader === url || stateOf(reader) === state)) {
    state.link = found;
    // Edits go through the latest reader, so that a store that gave it out hears of them. The others
    // are kept in case it refuses or is revoked, but not all: a program may make a proxy for each read.
    found.readers = [url].concat(found.readers.filter((reader) => reader !== url).slice(-7));
  }
  return state;
}

/** Null for a proxy that was revoked. */
function stateOf(reader: object): URLState | undefined | null {
  try {
    return reveal<URLState>(reader);
  } catch {
    return null;
  }
}

/**
 * Gives a URL new slots, which may have another query, and its query object that query's pairs. The
 * standard's `search` setter parses the pairs from its input, tabs and all. Like whatwg-url, we do not.
 */
export function replaceWithQuery(url: object, slots: SerializedURL): void {
  const state = reveal<URLState>(url);
  const link = slots.href !== urlSlots(url).href && state?.link;
  if (link && state.reader === url && Object.isFrozen(link.params[SLOTS])) refuseWrite();
  replaceSlots(url, slots);
  // The query object's members would see to this themselves, but a deep comparison calls none.
  if (link && link.readers.some(stateOf)) link.refresh();
}
