import { parseDomain } from "../idna/domain-parser.js";
import { Char, charAt } from "../infra/char.js";
import { fail, type Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { isASCIIString } from "../infra/strings.js";
import { utf8PercentDecode } from "../percent-encoding/decode.js";
import { C0_CONTROL_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import { endsInANumber, parseIPv4, serializeIPv4 } from "./ipv4.js";
import { parseIPv6, serializeIPv6 } from "./ipv6.js";
import type { Host } from "./types.js";

/** https://url.spec.whatwg.org/#forbidden-host-code-point */
export const FORBIDDEN_HOST_CODE_POINT = /[\x00\t\n\r #/:<>?@[\\\]^|]/;

/** Without one of these, percent-decoding and the domain parser would both change nothing. */
const NOT_PLAIN = /[^a-z0-9._-]/;

/** https://url.spec.whatwg.org/#concept-host-parser */
export function parseHost(input: string, isOpaque: boolean): Host | Failure {
  if (charAt(input, 0) === Char.LeftBracket) {
    if (charAt(input, input.length - 1) !== Char.RightBracket)
      return fail("IPv6-unclosed", input.length);
    return parseIPv6(input.slice(0, -1));
  }
  if (isOpaque) return parseOpaqueHost(input);

  observer?.checkDomainInput(input);
  let domain = input;
  let asciiDomain: string | Failure = input;
  if (NOT_PLAIN.test(input)) {
    domain = utf8PercentDecode(input);
    asciiDomain = parseDomain(domain);
    if (typeof asciiDomain !== "string") return asciiDomain;
  }
  observer?.checkDomain(domain);

  if (!endsInANumber(asciiDomain)) return asciiDomain;
  if (observer && !isASCIIString(domain)) observer.error("IPv4-non-ASCII-input", 0);
  return parseIPv4(asciiDomain);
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
