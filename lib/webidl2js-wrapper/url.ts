import { URL as MainURL } from "../index.js";
import { requireNew } from "../webidl/conversions.js";
import { defineInterface } from "../webidl/interface.js";
import { SLOTS } from "../webidl/slots.js";
import { wrapParams } from "./url-search-params.js";
import {
  forwardInspect,
  forwardMembers,
  requireArgumentsIn,
  requireWrapperSlots,
  type Realm,
  type WrapperSlots,
} from "./wrappers.js";

const NAME = "URL";

interface URLSlots extends WrapperSlots<MainURL> {
  readonly wrapperOf: typeof NAME;
  /** Made at once, so that reading it changes nothing that a comparison could see. */
  readonly searchParams: object;
}

/** A window's `URL`. `paramsPrototype` is that of its `URLSearchParams`. */
export function createURL(realm: Realm, paramsPrototype: object): object {
  function wrap(wrapper: object, wrapped: MainURL): object {
    const searchParams = wrapParams(Object.create(paramsPrototype), wrapped.searchParams);
    // Enumerable, or Jest 29 would find any two URLs equal. A snapshot shows only `toJSON()`.
    (wrapper as Record<typeof SLOTS, URLSlots>)[SLOTS] = { wrapperOf: NAME, wrapped, searchParams };
    return wrapper;
  }

  class URL {
    constructor(url: string, base: string | undefined = undefined) {
      requireNew(this, URL.prototype);
      requireArgumentsIn(realm, arguments.length, 1);
      wrap(this, new MainURL(url, base));
    }

    static parse(url: string, base: string | undefined = undefined): object | null {
      requireArgumentsIn(realm, arguments.length, 1);
      const parsed = MainURL.parse(url, base);
      return parsed && wrap(Object.create(URL.prototype), parsed);
    }

    static canParse(url: string, base: string | undefined = undefined): boolean {
      requireArgumentsIn(realm, arguments.length, 1);
      return MainURL.canParse(url, base);
    }

    get searchParams(): object {
      return requireWrapperSlots<URLSlots>(realm, this, NAME).searchParams;
    }
  }

  forwardMembers(realm, NAME, MainURL.prototype, URL.prototype);
  forwardInspect(NAME, URL.prototype);
  defineInterface(URL, NAME, ["parse", "canParse"]);
  return URL;
}
