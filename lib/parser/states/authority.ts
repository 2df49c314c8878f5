import { parseHost, PLAIN_HOST_UNITS } from "../../host/host.js";
import { mayEndInANumber } from "../../host/ipv4.js";
import { Char, isASCIIDigit } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { runMatching, runOf, runUntil, skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import { USERINFO_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { at, authorityEnd, endsAuthority, State, type Machine, type Outcome } from "../machine.js";
import { appendCredentials, setHost, setPort } from "../output.js";
import { defaultPort, includesCredentials } from "../record.js";
import { fileHostState } from "./file.js";
import { pathStartState } from "./path.js";

/** Credentials and their "@", with nothing to encode and no ":" that the serializer would leave out. */
const PLAIN_CREDENTIALS = /*#__PURE__*/ runMatching("[\\w.~%-]+(?::[\\w.~%-]+)?@", "^");

const PLAIN_HOST = /*#__PURE__*/ runOf(PLAIN_HOST_UNITS);
const UNBRACKETED_HOST = /*#__PURE__*/ runUntil("/?#\\:[");
const DIGITS = /*#__PURE__*/ runOf("0-9");

/** https://url.spec.whatwg.org/#authority-state */
export function authorityState(m: Machine): Outcome {
  observer?.enter(State.Authority, m.pointer);
  const { input, pointer } = m;
  const firstAtSign = input.indexOf("@", pointer);
  if (firstAtSign < 0) return hostState(m);
  const end = authorityEnd(m, pointer);
  if (firstAtSign > end) return hostState(m);

  // All before the last "@" is credentials. The userinfo set turns the other "@" into "%40".
  observer?.checkCredentials(end);
  const hasMore = indexBefore(input, "@", firstAtSign + 1, end) < end;
  const atSign = hasMore ? input.lastIndexOf("@", end - 1) : firstAtSign;
  if (m.url || skip(input, pointer, PLAIN_CREDENTIALS) <= atSign) {
    m.mayHaveTab = true;
    const text = input.slice(pointer, atSign);
    const colon = indexBefore(text, ":", 0, text.length);
    const username = utf8PercentEncode(text.slice(0, colon), USERINFO_SET);
    appendCredentials(m, atSign, username, utf8PercentEncode(text.slice(colon + 1), USERINFO_SET));
  }
  m.pointer = atSign + 1;
  return m.pointer === end ? fail("host-missing", end - pointer) : hostState(m);
}

/** https://url.spec.whatwg.org/#host-state */
export function hostState(m: Machine): Outcome {
  observer?.enter(State.Host, m.pointer);
  const { input, pointer, override } = m;
  if (override && m.scheme === "file") return fileHostState(m);

  let end = skip(input, pointer, PLAIN_HOST);
  let c = at(m, end);
  const isPlain = endsHost(m, c);
  if (!isPlain) {
    end = findHostEnd(m, end);
    c = at(m, end);
  }
  const hasPort = c === Char.Colon;
  if (end === pointer && (hasPort || m.isSpecial)) return fail("host-missing", 0);
  if (hasPort && override === hostnameState) return new Failure();
  if (override && end === pointer && (includesCredentials(m.url!) || m.url!.port !== null))
    return new Failure();

  if (isPlain && !observer && !(m.isSpecial && mayEndInANumber(input, end))) {
    setHost(m, end);
  } else {
    const host = parseHost(input.slice(pointer, end), !m.isSpecial);
    if (typeof host !== "string") return host;
    setHost(m, end, host);
  }
  return toPortOrPath(m, c);
}

/** https://url.spec.whatwg.org/#hostname-state, which differs only as a state override. */
export function hostnameState(m: Machine): Outcome {
  return hostState(m);
}

/** Goes on from c, which follows the host. */
export function toPortOrPath(m: Machine, c: Char): Outcome {
  if (c === Char.Colon) {
    m.pointer++;
    return portState(m);
  }
  if (!m.override) return pathStartState(m);
}

function endsHost(m: Machine, c: Char): boolean {
  return c === Char.Colon || endsAuthority(m, c);
}

/** The index of the first ":" outside brackets, or else of the authority's end. */
function findHostEnd(m: Machine, start: number): number {
  const input = m.input;
  start = skip(input, start, UNBRACKETED_HOST);
  if (endsHost(m, at(m, start))) return start;
  const end = authorityEnd(m, start);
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
  observer?.enter(State.Port, m.pointer);
  const { input, pointer, override } = m;
  // A loop is quickest for the few digits of most ports, but on MuJS would be quadratic for many.
  let port = 0;
  let end = pointer;
  for (let c; end < pointer + 5 && isASCIIDigit((c = at(m, end))); end++)
    port = port * 10 + c - Char.Digit0;
  // Not unary "+", which on Qt gives NaN for long text.
  if (end === pointer + 5)
    port = parseInt(input.slice(pointer, (end = skip(input, end, DIGITS))), 10);

  if (!override && !endsAuthority(m, at(m, end))) return fail("port-invalid", end - pointer);
  if (override && end === pointer) return new Failure();
  if (port > 0xffff) return fail("port-out-of-range", 0);

  setPort(m, end, end === pointer || (m.isSpecial && port === defaultPort(m.scheme)) ? null : port);
  if (!override) return pathStartState(m);
}
