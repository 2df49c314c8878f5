import { without } from "../infra/char.js";
import {
  parseUrlencoded,
  serializeUrlencoded,
  type TupleList,
} from "../percent-encoding/urlencoded.js";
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
  initialize,
  listOf,
  ownList,
  paramsSlots,
  slotsWith,
  type ParamsSlots,
} from "./params-slots.js";
import { appendTuple, findTuple, removeTuples, sortTuples } from "./tuple-list.js";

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
  constructor(init: URLSearchParamsInit = "") {
    requireNew(this, URLSearchParams.prototype);
    const list = isObject(init)
      ? listFromObject(init)
      : parseUrlencoded(without("?", toUSVString(init)));
    initialize(this, list);
  }

  /** The number of pairs. */
  get size(): number {
    return paramsSlots(this).list.length / 2;
  }

  /** Adds a pair at the end. */
  append(name: string, value: string): void {
    paramsSlots(this);
    requireArguments(arguments.length, 2);
    name = toUSVString(name);
    value = toUSVString(value);
    const owner = ownList(this);
    owner.update(appendTuple(listOf(this), name, value));
  }

  /** Removes every pair with this name, and with this value if one is given. */
  delete(name: string, value: string | undefined = undefined): void {
    paramsSlots(this);
    requireArguments(arguments.length, 1);
    name = toUSVString(name);
    if (value !== undefined) value = toUSVString(value);
    const owner = ownList(this);
    removeTuples(listOf(this), 0, name, value);
    owner.update();
  }

  /** The first value with this name, or null. */
  get(name: string): string | null {
    paramsSlots(this);
    requireArguments(arguments.length, 1);
    name = toUSVString(name);
    const list = listOf(this);
    const index = findTuple(list, name);
    return index < 0 ? null : list[index + 1];
  }

  /** Every value with this name. */
  getAll(name: string): string[] {
    paramsSlots(this);
    requireArguments(arguments.length, 1);
    name = toUSVString(name);
    return listOf(this).filter((_, i, list) => i % 2 === 1 && list[i - 1] === name);
  }

  /** Whether a pair has this name, and this value if one is given. */
  has(name: string, value: string | undefined = undefined): boolean {
    paramsSlots(this);
    requireArguments(arguments.length, 1);
    name = toUSVString(name);
    if (value !== undefined) value = toUSVString(value);
    return findTuple(listOf(this), name, value) >= 0;
  }

  /** Gives the first pair with this name this value and removes the others, or appends a pair. */
  set(name: string, value: string): void {
    paramsSlots(this);
    requireArguments(arguments.length, 2);
    name = toUSVString(name);
    value = toUSVString(value);
    const owner = ownList(this);
    const list = listOf(this);
    const index = findTuple(list, name);
    if (index >= 0) {
      list[index + 1] = value;
      removeTuples(list, index + 2, name);
    }
    owner.update(index < 0 && appendTuple(list, name, value));
  }

  /** Sorts the pairs by the code units of their names. Pairs with the same name keep their order. */
  sort(): void {
    const sorted = sortTuples(paramsSlots(this).list);
    const owner = ownList(this);
    paramsSlots(this).list = sorted;
    owner.update();
  }

  entries(): URLSearchParamsIterator<[string, string]> {
    return createIterator(this, Kind.Entry, 0);
  }

  keys(): URLSearchParamsIterator<string> {
    return createIterator(this, Kind.Key, 0);
  }

  values(): URLSearchParamsIterator<string> {
    return createIterator(this, Kind.Value, 0);
  }

  /** Calls `callback` for each pair. Like the iterators, it sees edits made on the way. */
  forEach(
    callback: (value: string, name: string, parent: URLSearchParams) => void,
    thisArg: unknown = undefined,
  ): void {
    paramsSlots(this);
    if (typeof callback !== "function") throw new TypeError("forEach needs a function");
    for (let i = 0, list; i < (list = listOf(this)).length; i += 2)
      callback.call(thisArg, list[i + 1], list[i], this);
  }

  /** The pairs as application/x-www-form-urlencoded text, with no leading "?". */
  toString(): string {
    return serializeUrlencoded(paramsSlots(this).list);
  }
}

/** https://url.spec.whatwg.org/#urlsearchparams-initialize, for a sequence or a record. */
function listFromObject(init: object): TupleList {
  const pairs = toSequence(init, toPair);
  if (!pairs) {
    // Without `Symbol`, our own instances are not iterable either.
    const other = !ITERATOR && findSlots<ParamsSlots>(init, "URLSearchParams");
    return other ? other.list.slice() : toRecord(init, toUSVString);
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

/** Makes a URL's query object. */
export function createQueryObject(list: TupleList): object {
  // Through `Exposed`, so that a bundle that has only URL keeps this class's set-up too.
  const params = Object.create(Exposed.prototype) as object;
  attachSlots(params, slotsWith(list));
  return params;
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
