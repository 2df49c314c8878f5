import { parseHost } from "../../host/host.js";
import { mayEndInANumber } from "../../host/ipv4.js";
import { Char, charAt } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { runOf, skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import { USERINFO_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { endsAuthority, State, type Machine, type Next } from "../machine.js";
import { appendCredentials, setHost, setPort, startAuthority } from "../output.js";
import { defaultPort, includesCredentials } from "../record.js";

const AUTHORITY = /*#__PURE__*/ runOf("^/?#");
const SPECIAL_AUTHORITY = /*#__PURE__*/ runOf("^/?#\\\\");
const DIGITS = /*#__PURE__*/ runOf("0-9");

/** The host parser gives back a host of these as it is, unless it is an IPv4 address. */
const PLAIN_HOST = /*#__PURE__*/ runOf("a-z0-9._-");

/** The index of the next "/", "?" or "#", or "\" in a special URL, or else the input's length. */
export function authorityEnd(m: Machine): number {
  return skip(m.input, m.pointer, m.isSpecial ? SPECIAL_AUTHORITY : AUTHORITY);
}

/** https://url.spec.whatwg.org/#authority-state */
export function authorityState(m: Machine): Next {
  const { input, pointer } = m;
  startAuthority(m);
  let atSign = input.indexOf("@", pointer);
  if (atSign < 0) return State.Host;
  const end = authorityEnd(m);
  if (atSign > end) return State.Host;

  // All before the last "@" is credentials. The userinfo set turns the other "@" into "%40".
  observer?.checkCredentials(end);
  if (indexBefore(input, "@", atSign + 1, end) < end) atSign = input.lastIndexOf("@", end - 1);
  const colon = indexBefore(input, ":", pointer, atSign);
  appendCredentials(
    m,
    atSign + 1,
    utf8PercentEncode(input.slice(pointer, colon), USERINFO_SET),
    utf8PercentEncode(input.slice(colon + 1, atSign), USERINFO_SET),
  );
  return m.pointer === end ? fail("host-missing", end - pointer) : State.Host;
}

/** https://url.spec.whatwg.org/#host-state and https://url.spec.whatwg.org/#hostname-state */
export function hostState(m: Machine): Next {
  const { input, pointer, override } = m;
  if (override && m.scheme === "file") return State.FileHost;

  let end = skip(input, pointer, PLAIN_HOST);
  let c = charAt(input, end);
  const isPlain = c === Char.Colon || endsAuthority(m, c);
  if (!isPlain) {
    end = findHostEnd(input, end, authorityEnd(m));
    c = charAt(input, end);
  }
  const hasPort = c === Char.Colon;
  if (end === pointer && (hasPort || m.isSpecial)) return fail("host-missing", 0);
  if (hasPort && override === State.Hostname) return new Failure();
  if (override && end === pointer && (includesCredentials(m.url!) || m.url!.port !== null))
    return new Failure();

  if (isPlain && !observer && !(m.isSpecial && mayEndInANumber(input, end))) {
    setHost(m, end);
  } else {
    const host = parseHost(input.slice(pointer, end), !m.isSpecial);
    if (typeof host !== "string") return host;
    setHost(m, end, host);
  }
  if (!hasPort) return override ? State.None : State.PathStart;
  m.pointer++;
  return State.Port;
}

/** The index of the first ":" outside brackets, or else `end`. */
function findHostEnd(input: string, start: number, end: number): number {
  for (let colon = -1; ;) {
    if (colon < start) colon = indexBefore(input, ":", start, end);
    if (colon === end) return end;
    const bracket = indexBefore(input, "[", start, colon);
    if (bracket === colon) return colon;
    start = indexBefore(input, "]", bracket, end);
  }
}

/** https://url.spec.whatwg.org/#port-state */
export function portState(m: Machine): Next {
  const { input, pointer, override } = m;
  const end = skip(input, pointer, DIGITS);
  if (!override && !endsAuthority(m, charAt(input, end)))
    return fail("port-invalid", end - pointer);

  if (end > pointer) {
    const port = +input.slice(pointer, end);
    if (port > 0xffff) return fail("port-out-of-range", 0);
    setPort(m, end, m.isSpecial && port === defaultPort(m.scheme) ? null : port);
  }
  if (override) return end > pointer ? State.None : new Failure();
  return State.PathStart;
}
