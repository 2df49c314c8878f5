// The entry `evergreen-url/webidl2js-wrapper`: what jsdom needs of whatwg-url's file of that name.

import { provideLegacyEncodersOnDemand } from "../encodings/on-demand.js";
import { defineHidden } from "../webidl/interface.js";
import { createURL } from "./url.js";
import { createURLSearchParams } from "./url-search-params.js";
import type { Realm } from "./wrappers.js";

/** Installs one Web IDL interface. */
export interface Installer {
  /**
   * Gives `globalObject` a class of its own, so that a stub on one window does not show in another.
   * `globalNames` says what kind of global it is, as in `["Window"]`.
   */
  install(globalObject: object, globalNames: readonly string[]): void;
}

interface Classes {
  URL: object;
  URLSearchParams: object;
}

/** The two are made together, since a URL holds a `URLSearchParams` of its own window. */
function classesOf(globalObject: object): Classes {
  const key = Symbol.for("evergreen-url classes");
  if (!Object.prototype.hasOwnProperty.call(globalObject, key)) {
    const URLSearchParams = createURLSearchParams(globalObject as Realm);
    const URL = createURL(globalObject as Realm, URLSearchParams.prototype);
    defineHidden(globalObject, key, { URL, URLSearchParams });
  }
  return (globalObject as Record<symbol, Classes>)[key];
}

/** The standard's IDL has `[Exposed=*]` for both interfaces, so every kind of global gets them. */
export const URL: Installer = {
  install(globalObject, globalNames) {
    const { URL } = classesOf(globalObject);
    defineHidden(globalObject, "URL", URL);
    // [LegacyWindowAlias=webkitURL]
    if (globalNames.indexOf("Window") >= 0) defineHidden(globalObject, "webkitURL", URL);
    // The window's document may be in any encoding.
    provideLegacyEncodersOnDemand();
  },
};

export const URLSearchParams: Installer = {
  install(globalObject) {
    defineHidden(globalObject, "URLSearchParams", classesOf(globalObject).URLSearchParams);
  },
};
