import { parseHost, PLAIN_HOST_UNITS } from "../../host/host.js";
import { mayEndInANumber } from "../../host/ipv4.js";
import { Char, isASCIIDigit } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { runOf, skip } from "../../infra/run.js";
import { indexBefore } from "../../infra/strings.js";
import { USERINFO_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { at, authorityEnd, endsAuthority, State, type Machine, type Outcome } from "../machine.js";
import { appendCredentials, setHost, setPort } from "../output.js";
import { defaultPort, includesCredentials } from "../record.js";
import { fileHostState } from "./file.js";
import { pathStartState } from "./path.js";

const PLAIN_HOST = /*#__PURE__*/ runOf(PLAIN_HOST_UNITS);

/** https://url.spec.whatwg.org/#authority-state */
export function authorityState(m: Machine): Outcome {
  observer?.enter(State.Authority, m.pointer);
  const { input, pointer } = m;
  let atSign = input.indexOf("@", pointer);
  if (atSign < 0) return hostState(m);
  const end = authorityEnd(m, pointer);
  if (atSign > end) return hostState(m);

  // All before the last "@" is credentials. The userinfo set turns the other "@" into "%40".
  observer?.checkCredentials(end);
  if (indexBefore(input, "@", atSign + 1, end) < end) atSign = input.lastIndexOf("@", end - 1);
  const colon = indexBefore(input, ":", pointer, atSign);
  appendCredentials(
    m,
    atSign,
    utf8PercentEncode(input.slice(pointer, colon), USERINFO_SET),
    colon < atSign ? utf8PercentEncode(input.slice(colon + 1, atSign), USERINFO_SET) : "",
  );
  return m.pointer === end ? fail("host-missing", end - pointer) : hostState(m);
}

/** https://url.spec.whatwg.org/#host-state and https://url.spec.whatwg.org/#hostname-state */
export function hostState(m: Machine): Outcome {
  observer?.enter(State.Host, m.pointer);
  const { input, pointer, override } = m;
  if (override && m.scheme === "file") return fileHostState(m);

  let end = skip(input, pointer, PLAIN_HOST);
  let c = at(m, end);
  const isPlain = c === Char.Colon || endsAuthority(m, c);
  if (!isPlain) {
    end = findHostEnd(input, end, authorityEnd(m, end));
    c = at(m, end);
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
  if (hasPort) {
    m.pointer++;
    return portState(m);
  }
  if (!override) return pathStartState(m);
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
export function portState(m: Machine): Outcome {
  observer?.enter(State.Port, m.pointer);
  const { pointer, override } = m;
  let port = 0;
  let end = pointer;
  let c: Char;
  for (; isASCIIDigit((c = at(m, end))); end++) port = port * 10 + c - Char.Digit0;
  if (!override && !endsAuthority(m, c)) return fail("port-invalid", end - pointer);
  if (override && end === pointer) return new Failure();
  if (port > 0xffff) return fail("port-out-of-range", 0);

  setPort(m, end, end === pointer || (m.isSpecial && port === defaultPort(m.scheme)) ? null : port);
  if (!override) return pathStartState(m);
}
