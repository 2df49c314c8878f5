import { Failure, throwIfUndecided } from "../infra/failure.js";
import { basicURLParser } from "./basic-url-parser.js";
import { defaultPort } from "./record.js";
import { hostAndPortOf, pathOf, schemeOf, type SerializedURL } from "./serialized-url.js";

/**
 * https://url.spec.whatwg.org/#concept-url-origin, serialized as in
 * https://html.spec.whatwg.org/multipage/browsers.html#ascii-serialisation-of-an-origin
 *
 * The standard leaves the origin of a file URL open. We take its advice and make it opaque.
 */
export function serializeOrigin(url: SerializedURL): string {
  const scheme = schemeOf(url);
  if (scheme === "blob") {
    const pathURL = basicURLParser(pathOf(url), null);
    throwIfUndecided(pathURL);
    if (pathURL instanceof Failure) return "null";
    return /^https?:/.test(pathURL.href) ? serializeOrigin(pathURL) : "null";
  }
  return defaultPort(scheme) === null ? "null" : `${scheme}://${hostAndPortOf(url)}`;
}
