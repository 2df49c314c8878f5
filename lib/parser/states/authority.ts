import { parseHost } from "../../host/host.js";
import { Char, charAt } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { runOf, runUntil, skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import { USERINFO_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import {
  authorityEnd,
  consumeUpTo,
  current,
  endsAuthority,
  type Machine,
  type Outcome,
} from "../machine.js";
import { defaultPort, includesCredentials } from "../record.js";
import { fileHostState } from "./file.js";
import { pathStartState } from "./path.js";

const UNBRACKETED_HOST = /*#__PURE__*/ runUntil("/?#\\:[");
const DIGITS = /*#__PURE__*/ runOf("0-9");

/** https://url.spec.whatwg.org/#authority-state */
export function authorityState(m: Machine): Outcome {
  observer?.enter("authority", m.pointer);
  const { input, pointer, url } = m;
  // Few URLs have an "@" at all, and that is quicker to find out than where the authority ends.
  if (input.indexOf("@", pointer) < 0) return hostState(m);
  const end = authorityEnd(m);
  const atSign = input.slice(pointer, end).lastIndexOf("@");
  if (atSign < 0) return hostState(m);

  // All before the last "@" is credentials. The userinfo set turns the other "@" into "%40".
  observer?.checkCredentials(end);
  const buffer = consumeUpTo(m, pointer + atSign);
  const colon = indexBefore(buffer, ":", 0, buffer.length);
  url.username += utf8PercentEncode(buffer.slice(0, colon), USERINFO_SET);
  url.password += utf8PercentEncode(buffer.slice(colon + 1), USERINFO_SET);
  m.pointer++;
  return m.pointer === end ? fail("host-missing", end - pointer) : hostState(m);
}

/** https://url.spec.whatwg.org/#host-state */
export function hostState(m: Machine): Outcome {
  observer?.enter("host", m.pointer);
  const { url, override } = m;
  if (override && url.scheme === "file") return fileHostState(m);

  const buffer = consumeUpTo(m, hostEnd(m));
  const hasPort = current(m) === Char.Colon;
  if (buffer === "" && (hasPort || m.isSpecial)) return fail("host-missing", 0);
  if (hasPort && override === hostnameState) return new Failure();
  if (override && buffer === "" && (includesCredentials(url) || url.port !== null))
    return new Failure();

  const host = parseHost(buffer, !m.isSpecial);
  if (typeof host !== "string") return host;
  url.host = host;
  if (hasPort) {
    m.pointer++;
    return portState(m);
  }
  if (!override) return pathStartState(m);
}

/** https://url.spec.whatwg.org/#hostname-state, which differs only as a state override. */
export function hostnameState(m: Machine): Outcome {
  return hostState(m);
}

/** The index of the first ":" outside brackets, or else of the authority's end. */
function hostEnd(m: Machine): number {
  const input = m.input;
  let start = skip(input, m.pointer, UNBRACKETED_HOST);
  const c = charAt(input, start);
  if (c === Char.Colon || endsAuthority(m, c)) return start;
  const end = authorityEnd(m);
  for (let colon = -1; ;) {
    if (colon < start) colon = indexBefore(input, ":", start, end);
    if (colon === end) return end;
    const bracket = indexBefore(input, "[", start, colon);
    if (bracket === colon) return colon;
    start = indexBefore(input, "]", bracket, end);
  }
}

/** https://url.spec.whatwg.org/#port-state */
export function portState(m: Machine): Outcome {
  observer?.enter("port", m.pointer);
  const { url, override } = m;
  const buffer = consumeUpTo(m, skip(m.input, m.pointer, DIGITS));
  if (!override && !endsAuthority(m, current(m))) return fail("port-invalid", buffer.length);
  if (buffer !== "") {
    // Not unary "+", which on Qt gives NaN for long text.
    const port = parseInt(buffer, 10);
    if (port > 0xffff) return fail("port-out-of-range", 0);
    url.port = port === defaultPort(url.scheme) ? null : port;
  } else if (override) {
    return new Failure();
  }
  if (!override) return pathStartState(m);
}
