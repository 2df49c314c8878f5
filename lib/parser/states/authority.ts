import { parseHost } from "../../host/host.js";
import { Char, codeUnitAt } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { indexBefore } from "../../infra/strings.js";
import { USERINFO_SET } from "../../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../../percent-encoding/encode.js";
import { State, type Machine, type Next } from "../machine.js";
import { defaultPort, includesCredentials } from "../record.js";

/** The index of the next "/", "?" or "#", or "\" in a special URL, or else the input's length. */
export function authorityEnd(m: Machine): number {
  if (m.authorityEnd < 0) {
    const end = indexBefore(m.input, "/", m.pointer, m.pathEnd);
    m.authorityEnd = m.isSpecial ? indexBefore(m.input, "\\", m.pointer, end) : end;
  }
  return m.authorityEnd;
}

/** https://url.spec.whatwg.org/#authority-state */
export function authorityState(m: Machine): Next {
  const { input, pointer, url } = m;
  const end = authorityEnd(m);
  if (indexBefore(input, "@", pointer, end) === end) return State.Host;

  // All before the last "@" is credentials. The userinfo set turns the other "@" into "%40".
  observer?.checkCredentials(end);
  const atSign = input.lastIndexOf("@", end - 1);
  const colon = indexBefore(input, ":", pointer, atSign);
  url.username += utf8PercentEncode(input.slice(pointer, colon), USERINFO_SET);
  if (colon < atSign)
    url.password += utf8PercentEncode(input.slice(colon + 1, atSign), USERINFO_SET);
  if (atSign + 1 === end) return fail("host-missing", end - pointer);
  m.pointer = atSign + 1;
  return State.Host;
}

/** https://url.spec.whatwg.org/#host-state and https://url.spec.whatwg.org/#hostname-state */
export function hostState(m: Machine): Next {
  const { input, pointer, url, override } = m;
  if (override && url.scheme === "file") return State.FileHost;

  const end = findHostEnd(input, pointer, authorityEnd(m));
  const hasPort = end < m.authorityEnd;
  if (end === pointer && (hasPort || m.isSpecial)) return fail("host-missing", 0);
  if (hasPort && override === State.Hostname) return new Failure();
  if (override && end === pointer && (includesCredentials(url) || url.port !== null))
    return new Failure();

  const host = parseHost(input.slice(pointer, end), !m.isSpecial);
  if (host instanceof Failure) return host;
  url.host = host;
  m.pointer = hasPort ? end + 1 : end;
  return hasPort ? State.Port : override ? State.None : State.PathStart;
}

/** The index of the first ":" outside brackets, or else `end`. */
function findHostEnd(input: string, start: number, end: number): number {
  if (indexBefore(input, ":", start, end) === end) return end;
  let insideBrackets = false;
  for (let i = start; i < end; i++) {
    const c = codeUnitAt(input, i);
    if (c === Char.Colon && !insideBrackets) return i;
    if (c === Char.LeftBracket) insideBrackets = true;
    if (c === Char.RightBracket) insideBrackets = false;
  }
  return end;
}

/** https://url.spec.whatwg.org/#port-state */
export function portState(m: Machine): Next {
  const buffer = m.input.slice(m.pointer, authorityEnd(m));
  const digits = buffer.search(/\D|$/);
  if (digits < buffer.length && !m.override) return fail("port-invalid", digits);

  if (digits > 0) {
    const port = parseInt(buffer, 10);
    if (port > 0xffff) return fail("port-out-of-range", 0);
    m.url.port = port === defaultPort(m.url.scheme) ? null : port;
    m.pointer += digits;
  }
  if (m.override) return digits > 0 ? State.None : new Failure();
  return State.PathStart;
}
