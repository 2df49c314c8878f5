// `new URL(…) instanceof require("url").URL` is true before an install. Node's `url.format` and a
// good many libraries count on that, so it stays true.

import { URL, URLSearchParams } from "../../lib/classes/index.js";
import { isObject } from "../../lib/webidl/conversions.js";
import { defineHidden } from "../../lib/webidl/interface.js";
import { attempt, read, type Host } from "../host.js";

export function passForInstances(NodeURL: Host[string], NodeParams: Host[string]): void {
  // `url.format` aborts the process if Node cannot parse the href, as with "https://xn--0.test/".
  // Node's constructor throws for the same href, which is what the program met before the install.
  passFor(NodeURL, URL, (url) => new NodeURL(read(url, "href") || "a:b"));
  passFor(NodeParams, URLSearchParams);
}

function passFor(NodeClass: Host, ours: Host, check?: (instance: Host) => void): void {
  // Every copy of this package has the same mark, so Node's class need keep none of them alive.
  // Jest loads a copy for each test file.
  const mark = Symbol.for(`evergreen-url.${ours.name}`);
  defineHidden(ours.prototype, mark, true);
  if (Object.prototype.hasOwnProperty.call(NodeClass, Symbol.hasInstance)) return;

  defineHidden(NodeClass, Symbol.hasInstance, function (this: Host, value: unknown) {
    const isOurs =
      this === NodeClass && isObject(value) && mark in Object(Object.getPrototypeOf(value));
    if (isOurs && check) check(value);
    return isOurs || Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  });
}

/**
 * From Node 24, `fetch` looks in an object's prototype chain for the class that was the global when
 * it was first loaded. If a referrer's URL does not have it, the request never settles.
 */
export function inherit(ours: Host, replaced: Host | undefined): void {
  // This throws if `replaced` is ours or inherits from it, and then nothing more is needed.
  attempt(() => Object.setPrototypeOf(ours.prototype, replaced!.prototype));
}
