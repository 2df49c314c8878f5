import { parseDomain } from "../idna/domain-parser.js";
import { Char, charAt } from "../infra/char.js";
import { fail, Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { isASCIIString } from "../infra/strings.js";
import { utf8PercentDecode } from "../percent-encoding/decode.js";
import { C0_CONTROL_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import { endsInANumber, isSerializedIPv4, parseIPv4, serializeIPv4 } from "./ipv4.js";
import { parseIPv6, serializeIPv6 } from "./ipv6.js";
import type { Host } from "./types.js";

/** https://url.spec.whatwg.org/#forbidden-host-code-point */
export const FORBIDDEN_HOST_CODE_POINT = /[\x00\t\n\r #/:<>?@\[\\\]^|]/;

/**
 * A pattern for domains that the host parser gives back as they are. The last label starts with a
 * letter, and so is no number.
 */
export const PLAIN_DOMAIN = "(?:[a-z0-9._-]*\\.)?[a-z][a-z0-9_-]*";

/** Without one of these, percent-decoding and the domain parser would only lowercase. */
const NOT_PLAIN = /[^A-Za-z0-9._-]/;

/** https://url.spec.whatwg.org/#concept-host-parser, followed by the host serializer. */
export function parseHost(input: string, isOpaque: boolean): string | Failure {
  observer?.enterHost?.(input);
  if (charAt(input, 0) === Char.LeftBracket) {
    if (charAt(input, input.length - 1) !== Char.RightBracket)
      return fail("IPv6-unclosed", input.length);
    const address = parseIPv6(input.slice(0, -1));
    return address instanceof Failure ? address : `[${serializeIPv6(address)}]`;
  }
  if (isOpaque) return parseOpaqueHost(input);
  if (isSerializedIPv4(input)) return input;

  observer?.checkDomainInput(input);
  const isPlain = !NOT_PLAIN.test(input);
  const domain = isPlain ? input : utf8PercentDecode(input);
  const asciiDomain = isPlain ? input.toLowerCase() : parseDomain(domain);
  if (typeof asciiDomain !== "string") return asciiDomain;
  observer?.checkDomain(domain);

  if (!endsInANumber(asciiDomain)) return asciiDomain;
  if (observer && !isASCIIString(domain)) observer.error("IPv4-non-ASCII-input", 0);
  const address = parseIPv4(asciiDomain);
  return typeof address === "number" ? serializeIPv4(address) : address;
}

/** https://url.spec.whatwg.org/#concept-opaque-host-parser */
function parseOpaqueHost(input: string): string | Failure {
  const forbidden = input.search(FORBIDDEN_HOST_CODE_POINT);
  if (forbidden >= 0) return fail("host-invalid-code-point", forbidden);
  observer?.checkOpaqueHost(input);
  return utf8PercentEncode(input, C0_CONTROL_SET);
}

/**
 * https://url.spec.whatwg.org/#concept-host-serializer
 *
 *     serializeHost(0x7f000001); // "127.0.0.1"
 */
export function serializeHost(host: Host): string {
  if (typeof host === "number") return serializeIPv4(host);
  return Array.isArray(host) ? `[${serializeIPv6(host)}]` : host;
}

/** The inverse of `serializeHost`. Only a special URL can have an IPv4 address. */
export function deserializeHost(text: string, isSpecial: boolean): Host {
  let host: Host | Failure = text;
  if (charAt(text, 0) === Char.LeftBracket) host = parseIPv6(text.slice(0, -1));
  else if (isSpecial && isSerializedIPv4(text)) host = parseIPv4(text);
  return host instanceof Failure ? text : host;
}
