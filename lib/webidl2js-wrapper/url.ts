import { URL as MainURL } from "../index.js";
import { requireNew } from "../webidl/conversions.js";
import { hide } from "../webidl/hidden-state.js";
import { defineInterface } from "../webidl/interface.js";
import { attachSlots } from "../webidl/slots.js";
import { wrapParams } from "./url-search-params.js";
import {
  forwardInspect,
  forwardMembers,
  requireArgumentsIn,
  requireWrapperSlots,
  toOptionalStringIn,
  toStringIn,
  type Realm,
  type WrapperSlots,
} from "./wrappers.js";

const NAME = "URL";

interface URLSlots extends WrapperSlots<MainURL> {
  readonly brand: typeof NAME;
  /** Made on first use. */
  searchParams?: object;
}

/** A window's `URL`. `paramsPrototype` is that of its `URLSearchParams`. */
export function createURL(realm: Realm, paramsPrototype: object): object {
  function wrap(wrapper: object, wrapped: MainURL): object {
    const slots: URLSlots = { brand: NAME, wrapped };
    hide(wrapper, slots);
    // Only for comparisons: Jest 29 would find any two URLs equal. A snapshot shows `toJSON()`.
    attachSlots(wrapper, wrapped);
    return wrapper;
  }

  class URL {
    constructor(url: string, base: string | undefined = undefined) {
      requireNew(this, URL.prototype);
      requireArgumentsIn(realm, arguments.length, 1);
      wrap(this, new MainURL(toStringIn(realm, url), toOptionalStringIn(realm, base)));
    }

    static parse(url: string, base: string | undefined = undefined): object | null {
      requireArgumentsIn(realm, arguments.length, 1);
      const parsed = MainURL.parse(toStringIn(realm, url), toOptionalStringIn(realm, base));
      return parsed && wrap(Object.create(URL.prototype), parsed);
    }

    static canParse(url: string, base: string | undefined = undefined): boolean {
      requireArgumentsIn(realm, arguments.length, 1);
      return MainURL.canParse(toStringIn(realm, url), toOptionalStringIn(realm, base));
    }

    get searchParams(): object {
      const slots = requireWrapperSlots<URLSlots>(realm, this, NAME);
      slots.searchParams ||= wrapParams(Object.create(paramsPrototype), slots.wrapped.searchParams);
      return slots.searchParams;
    }
  }

  forwardMembers(realm, NAME, MainURL.prototype, URL.prototype);
  forwardInspect(NAME, URL.prototype);
  defineInterface(URL, NAME, ["parse", "canParse"]);
  return URL;
}
