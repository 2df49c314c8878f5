import { parseOrThrow } from "../classes/api-url-parser.js";
import { domainToASCII } from "../idna/index.js";
import { codedError, textOf, type URLLike } from "../infra/arguments.js";
import { isSpecialScheme } from "../parser/record.js";
import { hasHost, hostnameOf, portOf, schemeOf } from "../parser/serialized-url.js";
import { endsRightToLeft, isolated, LEFT_TO_RIGHT_MARK, staysInPlace } from "./bidi.js";
import { decodeReadable } from "./decode.js";
import { elide } from "./elide.js";
import { judgeHost } from "./host.js";

export interface DisplayOptions {
  /** False leaves out "https://" and a lone "/". Any other scheme is always shown. */
  scheme?: boolean | undefined;
  /** The most UTF-16 code units to show. The path loses its end, and then the host its start. */
  maxLength?: number | undefined;
  /**
   * Adds invisible bidi controls that keep the URL's parts in order within any plain text. They do
   * not count toward `maxLength`. The result is then no longer a URL.
   */
  isolate?: boolean | undefined;
}

function maxLengthOf(options: DisplayOptions | undefined): number {
  const maxLength = options?.maxLength ?? Infinity;
  if (typeof maxLength === "number" && maxLength >= 1) return Math.floor(maxLength);
  throw codedError("ERR_INVALID_ARG_VALUE", "The maxLength must be a number, and at least 1");
}

/** The parser lets an invalid label pass only in a host that is all ASCII, so that one stays so. */
function readableHost(host: string): string {
  const { text } = judgeHost(host);
  return text === host || domainToASCII(text) === host ? text : host;
}

/**
 * A URL as a person should see it: without credentials, with its host as from `displayHost`, and
 * with what is readable decoded. Parsed again, the whole result leads to the same place.
 *
 *     displayURL("https://me@xn--bcher-kva.example/caf%C3%A9"); // "https://bücher.example/café"
 *
 * The result is plain text, to be escaped like any other. Show it left to right, or use `isolate`.
 */
export function displayURL(url: URLLike, options?: DisplayOptions): string {
  const parsed = parseOrThrow(textOf(url, "URL"));
  const maxLength = maxLengthOf(options);
  const name = schemeOf(parsed);
  const asciiHost = hostnameOf(parsed);
  const isSpecial = isSpecialScheme(name);
  const digits = portOf(parsed);
  const port = digits && `:${digits}`;
  const encodedRest = parsed.href.slice(parsed.hostEnd + port.length);

  let scheme = name + (hasHost(parsed) ? "://" : ":");
  // Any other URL's host is opaque, and in Unicode it would be another host.
  let host = isSpecial ? readableHost(asciiHost) : asciiHost;
  let rest = decodeReadable(encodedRest);

  if (!options?.isolate && endsRightToLeft(host) && !staysInPlace(port + rest)) {
    // The escapes of a letter start with one of "C" to "F". Digits have no such form.
    if (staysInPlace(port + encodedRest)) rest = encodedRest;
    else host = asciiHost;
  }
  if (options?.scheme === false) {
    if (name === "https") scheme = "";
    if (rest === "/" && isSpecial && host !== "") rest = "";
  }

  const shown = elide({ scheme, host, port, rest }, maxLength);
  const start = shown.scheme + shown.host;
  const end = shown.port + shown.rest;
  if (!options?.isolate) return start + end;
  return isolated(start + (endsRightToLeft(host) ? LEFT_TO_RIGHT_MARK : "") + end);
}
