// https://urlpattern.spec.whatwg.org/#canon-processing-for-init

import { without } from "../infra/char.js";
import { Failure } from "../infra/failure.js";
import { parseURL } from "./canonicalize.js";
import { Component, type ComponentReader, type Components } from "./components.js";
import { escapePatternString } from "./syntax/pattern-string.js";

/** A `URLPatternInit`. */
export interface Init {
  readonly components: Components;
  readonly baseURL: string | undefined;
}

/**
 * Whether a component comes from the base URL. It does if `given` has neither it nor a component
 * that is less specific, in one of these two orders. A pattern never inherits credentials.
 *
 *     protocol, hostname, port, pathname, search, hash
 *     protocol, hostname, port, username, password
 */
function inherits(component: Component, given: Components, isPattern: boolean): boolean {
  const isCredential = (c: Component): boolean =>
    c === Component.Username || c === Component.Password;
  if (isPattern && isCredential(component)) return false;
  return given.every((value, other) => {
    if (value === undefined) return true;
    if (isCredential(other)) return !isCredential(component) || other > component;
    return other > (isCredential(component) ? Component.Port : component);
  });
}

/**
 * https://urlpattern.spec.whatwg.org/#process-a-urlpatterninit, but for the canonicalizing that the
 * type "url" asks for, which `match.ts` does. Only the base URL can be refused.
 *
 * https://urlpattern.spec.whatwg.org/#process-protocol-for-init
 * https://urlpattern.spec.whatwg.org/#process-username-for-init
 * https://urlpattern.spec.whatwg.org/#process-password-for-init
 * https://urlpattern.spec.whatwg.org/#process-hostname-for-init
 * https://urlpattern.spec.whatwg.org/#process-port-for-init
 * https://urlpattern.spec.whatwg.org/#process-pathname-for-init
 * https://urlpattern.spec.whatwg.org/#process-search-for-init
 * https://urlpattern.spec.whatwg.org/#process-hash-for-init
 */
export function processInit(
  { components: given, baseURL }: Init,
  isPattern: boolean,
): Components | Failure {
  const result = given.slice();
  const protocol = given[Component.Protocol];
  const pathname = given[Component.Pathname];
  const search = given[Component.Search];
  const hash = given[Component.Hash];
  result[Component.Protocol] = protocol && protocol.replace(/:$/, "");
  result[Component.Search] = search && without("?", search);
  result[Component.Hash] = hash && without("#", hash);
  if (baseURL === undefined) return result;

  const base = parseURL(baseURL);
  if (base instanceof Failure) return base;
  // https://urlpattern.spec.whatwg.org/#process-a-base-url-string
  const ofBase: ComponentReader = isPattern ? (c) => escapePatternString(base(c)) : base;
  for (let component = Component.Protocol; component <= Component.Hash; component++) {
    if (inherits(component, given, isPattern)) result[component] = ofBase(component);
  }
  // https://urlpattern.spec.whatwg.org/#is-an-absolute-pathname
  const absolute = isPattern ? /^[\\{]?\// : /^\//;
  // An opaque path is one that does not start with "/", and nothing is relative to it.
  const basePath = ofBase(Component.Pathname);
  if (pathname !== undefined && basePath[0] === "/" && !absolute.test(pathname))
    result[Component.Pathname] = basePath.slice(0, basePath.lastIndexOf("/") + 1) + pathname;
  return result;
}
