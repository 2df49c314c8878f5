import { URLSearchParams as MainParams, type URLSearchParamsInit } from "../index.js";
import { isObject, requireNew, toRecord, toSequence, toUSVString } from "../webidl/conversions.js";
import { hide } from "../webidl/hidden-state.js";
import { defineHidden, defineInterface, definePrototype } from "../webidl/interface.js";
import {
  forwardInspect,
  forwardMembers,
  requireWrapperSlots,
  toStringIn,
  type Realm,
  type WrapperSlots,
} from "./wrappers.js";

const NAME = "URLSearchParams";
const ITERATOR_NAME = "URLSearchParams Iterator";

/**
 * The slots are hidden, so that the snapshots that users took with whatwg-url still match. Jest
 * and Vitest compare these objects by iterating them.
 */
function wrap(wrapper: object, slots: WrapperSlots<unknown>): object {
  hide(wrapper, slots);
  return wrapper;
}

export function wrapParams(wrapper: object, wrapped: MainParams): object {
  return wrap(wrapper, { brand: NAME, wrapped });
}

/** Converts the constructor's argument to a string or to pairs. The main class checks their lengths. */
function toInit(realm: Realm, init: unknown): URLSearchParamsInit {
  const convert = (value: unknown): string => toUSVString(toStringIn(realm, value));
  if (!isObject(init)) return convert(init);
  const sequence = toSequence(init, (pair) => {
    if (!isObject(pair)) throw new realm.TypeError("Each pair must be an object");
    return toSequence(pair, convert) || [];
  });
  if (sequence) return sequence;
  const record = toRecord(init, convert);
  const pairs: string[][] = [];
  for (let i = 0; i < record.length; i += 2) pairs.push(record.slice(i, i + 2));
  return pairs;
}

/** https://webidl.spec.whatwg.org/#js-iterator-prototype-object */
function createIteratorPrototype(realm: Realm): object {
  const arrayIterator = new realm.Array()[Symbol.iterator]();
  const prototype = Object.create(Object.getPrototypeOf(Object.getPrototypeOf(arrayIterator)));
  defineHidden(prototype, "next", function next(this: unknown) {
    const slots = requireWrapperSlots<WrapperSlots<Iterator<unknown>>>(realm, this, ITERATOR_NAME);
    const { value, done } = slots.wrapped.next();
    const result = Object.create(realm.Object.prototype);
    result.value = value;
    result.done = done;
    return result;
  });
  forwardInspect(ITERATOR_NAME, prototype);
  definePrototype(prototype, ITERATOR_NAME);
  return prototype;
}

/** A window's `URLSearchParams`. */
export function createURLSearchParams(realm: Realm): { prototype: object } {
  const iteratorPrototype = createIteratorPrototype(realm);

  function unwrap(receiver: unknown): MainParams {
    return requireWrapperSlots<WrapperSlots<MainParams>>(realm, receiver, NAME).wrapped;
  }

  function wrapIterator(wrapped: Iterator<unknown>): object {
    return wrap(Object.create(iteratorPrototype), { brand: ITERATOR_NAME, wrapped });
  }

  class URLSearchParams {
    constructor(init: URLSearchParamsInit = "") {
      requireNew(this, URLSearchParams.prototype);
      wrapParams(this, new MainParams(toInit(realm, init)));
    }

    entries(): object {
      return wrapIterator(unwrap(this).entries());
    }

    keys(): object {
      return wrapIterator(unwrap(this).keys());
    }

    values(): object {
      return wrapIterator(unwrap(this).values());
    }

    forEach(callback: unknown, thisArg: unknown = undefined): void {
      const params = unwrap(this);
      if (typeof callback !== "function") throw new realm.TypeError("forEach needs a function");
      params.forEach((value, name) => callback.call(thisArg, value, name, this));
    }
  }

  const prototype = URLSearchParams.prototype;
  forwardMembers(realm, NAME, MainParams.prototype, prototype);
  forwardInspect(NAME, prototype);
  defineInterface(URLSearchParams, NAME, []);
  defineHidden(prototype, Symbol.iterator, prototype.entries);
  return URLSearchParams;
}
