// The standard gives the origin "null" to every scheme but five. A browser gives a real one to the
// schemes of its extensions and of the app that embeds it, and pages compare that with the `origin`
// of a message or of `location`. So where ours would be "null", a replacement gives these:
//
//     URL                                        Origin
//     on the page's own origin                   the page's, even if the host has no class to ask
//     of the page's own scheme, such as file:    whatever the host's class says
//     of a scheme that the host has registered   the host's, if that is the URL's scheme and host
//     any other                                  "null"

import { URL } from "../../lib/classes/index.js";
import { exposeMembers } from "../../lib/webidl/interface.js";
import { attempt, read, type Host } from "../host.js";

const OPAQUE = "null";

/** These have the origin of the URL that is their path. */
const NESTING_SCHEME = /^(?:blob|filesystem):/;

/** Old browsers give an origin to gopher:, blob:ftp: and blob:ws:, which the standard has since taken away. */
const OUTDATED_SCHEME = /^(?:ftp|gopher|wss?):/;

const UNREGISTERED_ORIGIN = "evergreen-url://h";

export function adoptOrigins(host: Host, HostURL: Host[string]): void {
  const pageOrigin = read(read(host, "location"), "origin") as unknown;
  // Only browsers register schemes, and their pages and workers all have a location.
  if (typeof pageOrigin !== "string") return;

  const askHost = (href: string): string => String(attempt(() => new HostURL(href).origin));
  // Some classes make an origin of any scheme and host, which says nothing of what is registered.
  const knowsSchemes = askHost(UNREGISTERED_ORIGIN) !== UNREGISTERED_ORIGIN;

  const hostOriginOf = (url: URL): string => {
    if (url.host && schemeAndHost(url) === pageOrigin) return pageOrigin;

    const owner = NESTING_SCHEME.test(url.protocol) ? URL.parse(url.pathname) : url;
    if (!owner || OUTDATED_SCHEME.test(owner.protocol)) return OPAQUE;
    const origin = askHost(url.href);
    const isPageScheme = hasScheme(pageOrigin, owner) && hasScheme(origin, owner);
    // The host lowercases a registered scheme's host, and the standard does not.
    const isRegistered =
      knowsSchemes && owner.host && origin.toLowerCase() === schemeAndHost(owner).toLowerCase();
    return isPageScheme || isRegistered ? origin : OPAQUE;
  };

  const standardOrigin = Object.getOwnPropertyDescriptor(URL.prototype, "origin")!.get!;
  Object.defineProperty(URL.prototype, "origin", {
    get(this: URL): string {
      const origin: string = standardOrigin.call(this);
      return origin === OPAQUE ? hostOriginOf(this) : origin;
    },
  });
  exposeMembers(URL.prototype, ["origin"]);
}

function schemeAndHost(url: URL): string {
  return `${url.protocol}//${url.host}`;
}

function hasScheme(origin: string, url: URL): boolean {
  return origin.indexOf(`${url.protocol}//`) === 0;
}
