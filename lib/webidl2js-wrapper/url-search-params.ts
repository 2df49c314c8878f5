import { URLSearchParams as MainParams, type URLSearchParamsInit } from "../index.js";
import { requireNew } from "../webidl/conversions.js";
import { defineHidden, defineInterface, definePrototype } from "../webidl/interface.js";
import { SLOTS } from "../webidl/slots.js";
import {
  forwardInspect,
  forwardMembers,
  requireWrapperSlots,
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
  defineHidden(wrapper, SLOTS, slots);
  return wrapper;
}

export function wrapParams(wrapper: object, wrapped: MainParams): object {
  return wrap(wrapper, { wrapperOf: NAME, wrapped });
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
    return wrap(Object.create(iteratorPrototype), { wrapperOf: ITERATOR_NAME, wrapped });
  }

  class URLSearchParams {
    constructor(init: URLSearchParamsInit = "") {
      requireNew(this, URLSearchParams.prototype);
      wrapParams(this, new MainParams(init));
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
