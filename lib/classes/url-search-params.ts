import { without } from "../infra/char.js";
import { parseUrlencoded, type TupleList } from "../percent-encoding/urlencoded.js";
import { serializeUrlencoded } from "../percent-encoding/urlencoded-serializer.js";
import {
  isObject,
  requireArguments,
  requireNew,
  toRecord,
  toSequence,
  toUSVString,
} from "../webidl/conversions.js";
import { defineHidden, defineInterface } from "../webidl/interface.js";
import { attachSlots, findSlots } from "../webidl/slots.js";
import { ITERATOR } from "../webidl/symbols.js";
import { defineInspect, inBraces } from "./inspect.js";
import { createIterator, Kind, type URLSearchParamsIterator } from "./params-iterator.js";
import {
  listOf,
  appendToList,
  replaceList,
  asParams,
  slotsWith,
  type Params,
  type ParamsSlots,
} from "./params-slots.js";
import { findTuple, removeTuples, sortTuples } from "./tuple-list.js";

/** What `new URLSearchParams()` takes: pairs, a record, or a query string. */
export type URLSearchParamsInit = Iterable<readonly string[]> | Record<string, string> | string;

const NOT_A_PAIR = "Each pair must be an iterable [name, value]";

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `expose` defines this member */
interface URLSearchParams {
  [Symbol.iterator](): URLSearchParamsIterator<[string, string]>;
}

// An optional parameter has the default `undefined` so that it is left out of the function's length.

/**
 * A list of name-value pairs: https://url.spec.whatwg.org/#interface-urlsearchparams
 *
 *     new URLSearchParams({ q: "a b" }).toString(); // "q=a+b"
 */
class URLSearchParams {
  /** https://url.spec.whatwg.org/#dom-urlsearchparams-urlsearchparams */
  constructor(init: URLSearchParamsInit = "") {
    requireNew(this, URLSearchParams.prototype);
    const list = isObject(init)
      ? listFromObject(init)
      : parseUrlencoded(without("?", toUSVString(init)));
    attachSlots(this, slotsWith(list));
  }

  /** The number of pairs. https://url.spec.whatwg.org/#dom-urlsearchparams-size */
  get size(): number {
    return listOf(asParams(this)).length / 2;
  }

  /** Adds a pair at the end. https://url.spec.whatwg.org/#dom-urlsearchparams-append */
  append(name: string, value: string): void {
    const params = asParams(this);
    requireArguments(arguments.length, 2);
    appendToList(params, toUSVString(name), toUSVString(value));
  }

  /** Removes each match. https://url.spec.whatwg.org/#dom-urlsearchparams-delete */
  delete(name: string, value: string | undefined = undefined): void {
    const params = asParams(this);
    requireArguments(arguments.length, 1);
    name = toUSVString(name);
    if (value !== undefined) value = toUSVString(value);
    const list = listOf(params).slice();
    removeTuples(list, 0, name, value);
    replaceList(params, list);
  }

  /** The first value, or null. https://url.spec.whatwg.org/#dom-urlsearchparams-get */
  get(name: string): string | null {
    const params = asParams(this);
    requireArguments(arguments.length, 1);
    name = toUSVString(name);
    const list = listOf(params);
    const index = findTuple(list, name);
    return index < 0 ? null : list[index + 1];
  }

  /** Every value. https://url.spec.whatwg.org/#dom-urlsearchparams-getall */
  getAll(name: string): string[] {
    const params = asParams(this);
    requireArguments(arguments.length, 1);
    name = toUSVString(name);
    return listOf(params).filter((_, i, list) => i % 2 === 1 && list[i - 1] === name);
  }

  /** Whether a pair matches. https://url.spec.whatwg.org/#dom-urlsearchparams-has */
  has(name: string, value: string | undefined = undefined): boolean {
    const params = asParams(this);
    requireArguments(arguments.length, 1);
    name = toUSVString(name);
    if (value !== undefined) value = toUSVString(value);
    return findTuple(listOf(params), name, value) >= 0;
  }

  /** Leaves one pair with this name. https://url.spec.whatwg.org/#dom-urlsearchparams-set */
  set(name: string, value: string): void {
    const params = asParams(this);
    requireArguments(arguments.length, 2);
    name = toUSVString(name);
    value = toUSVString(value);
    const before = listOf(params);
    const index = findTuple(before, name);
    if (index < 0) return appendToList(params, name, value);
    const list = before.slice();
    list[index + 1] = value;
    removeTuples(list, index + 2, name);
    replaceList(params, list);
  }

  /** A stable sort by name. https://url.spec.whatwg.org/#dom-urlsearchparams-sort */
  sort(): void {
    const params = asParams(this);
    replaceList(params, sortTuples(listOf(params)));
  }

  entries(): URLSearchParamsIterator<[string, string]> {
    return createIterator(asParams(this), Kind.Entry, 0);
  }

  keys(): URLSearchParamsIterator<string> {
    return createIterator(asParams(this), Kind.Key, 0);
  }

  values(): URLSearchParamsIterator<string> {
    return createIterator(asParams(this), Kind.Value, 0);
  }

  /** Calls `callback` for each pair. Like the iterators, it sees edits made on the way. */
  forEach(
    callback: (value: string, name: string, parent: URLSearchParams) => void,
    thisArg: unknown = undefined,
  ): void {
    const params = asParams(this);
    if (typeof callback !== "function") throw new TypeError("forEach needs a function");
    for (let i = 0, list; i < (list = listOf(params)).length; i += 2)
      callback.call(thisArg, list[i + 1], list[i], this);
  }

  /** With no "?". https://url.spec.whatwg.org/#urlsearchparams-stringification-behavior */
  toString(): string {
    return serializeUrlencoded(listOf(asParams(this)));
  }
}

/** https://url.spec.whatwg.org/#urlsearchparams-initialize, for a sequence or a record. */
function listFromObject(init: object): TupleList {
  const pairs = toSequence(init, toPair);
  if (!pairs) {
    // Without `Symbol`, our own instances are not iterable either.
    const other = !ITERATOR && findSlots<ParamsSlots>(init, "URLSearchParams");
    return other ? listOf(init as Params).slice() : toRecord(init, toUSVString);
  }
  const list: TupleList = [];
  for (const pair of pairs) {
    if (pair.length !== 2) throw new TypeError(NOT_A_PAIR);
    list.push(pair[0], pair[1]);
  }
  return list;
}

function toPair(item: unknown): string[] {
  const pair = isObject(item) && toSequence(item, toUSVString);
  if (!pair) throw new TypeError(NOT_A_PAIR);
  return pair;
}

function expose(): typeof URLSearchParams {
  const prototype = URLSearchParams.prototype;
  defineInterface(URLSearchParams, "URLSearchParams", []);
  defineHidden(prototype, ITERATOR, prototype.entries);
  defineInspect(prototype, "URLSearchParams", findSlots, (params, show) => {
    const pairs: string[] = [];
    params.forEach((value, name) => pairs.push(`${show(name)} => ${show(value)}`));
    return inBraces(pairs);
  });
  return URLSearchParams;
}

// A pure call, so that a bundler can drop the class together with its set-up.
const Exposed = /*#__PURE__*/ expose();
type Exposed = URLSearchParams;
export { Exposed as URLSearchParams };
