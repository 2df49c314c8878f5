import { serializeHost } from "../host/host.js";
import { Failure, throwIfUndecided } from "../infra/failure.js";
import { basicURLParser } from "./basic-url-parser.js";
import { defaultPort, type ParsedURL } from "./record.js";

/**
 * https://url.spec.whatwg.org/#concept-url-origin, serialized as in
 * https://html.spec.whatwg.org/multipage/browsers.html#ascii-serialisation-of-an-origin
 *
 * The standard leaves the origin of a file URL open. We take its advice and make it opaque.
 */
export function serializeOrigin(url: ParsedURL): string {
  if (url.scheme === "blob") {
    const pathURL = basicURLParser(url.path, null);
    throwIfUndecided(pathURL);
    if (pathURL instanceof Failure) return "null";
    return pathURL.scheme === "http" || pathURL.scheme === "https"
      ? serializeOrigin(pathURL)
      : "null";
  }
  if (defaultPort(url.scheme) === null) return "null";
  return `${url.scheme}://${serializeHost(url.host!)}${url.port === null ? "" : `:${url.port}`}`;
}
