import { Char, isASCIIAlpha } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { restart } from "../href-writer.js";
import { current, isAtTwoSolidi, State, type Machine, type Outcome } from "../machine.js";
import { inheritAuthority, inheritPathAndQuery, setScheme } from "../output.js";
import { defaultPort, includesCredentials, isSpecialScheme, type ParsedURL } from "../record.js";
import { hasOpaquePath, schemeOf } from "../serialized-url.js";
import { fileState } from "./file.js";
import { opaquePathState } from "./path.js";
import { toQueryOrFragment } from "./query-and-fragment.js";
import {
  pathOrAuthorityState,
  relativeState,
  specialAuthoritySlashesState,
  specialRelativeOrAuthorityState,
} from "./relative.js";

const NOT_IN_LOWERCASE_SCHEME = /[^a-z0-9+.-]/;
const NOT_IN_SCHEME = /[^A-Za-z0-9+.-]/;

/** https://url.spec.whatwg.org/#scheme-start-state */
export function schemeStartState(m: Machine): Outcome {
  observer?.enter(State.SchemeStart, m.pointer);
  if (isASCIIAlpha(current(m))) return schemeState(m);
  return m.override ? new Failure() : noSchemeState(m);
}

/** https://url.spec.whatwg.org/#scheme-state */
export function schemeState(m: Machine): Outcome {
  observer?.enter(State.Scheme, m.pointer);
  const { input, url, base } = m;
  const end = input.indexOf(":");
  if (end < 0) return m.override ? new Failure() : noSchemeState(m);
  let scheme = input.slice(0, end);
  let isSpecial = isSpecialScheme(scheme);
  if (!isSpecial && NOT_IN_LOWERCASE_SCHEME.test(scheme)) {
    if (NOT_IN_SCHEME.test(scheme)) return m.override ? new Failure() : noSchemeState(m);
    scheme = scheme.toLowerCase();
    isSpecial = isSpecialScheme(scheme);
    restart(m, end, scheme);
  }
  if (m.override) return overrideScheme(url!, scheme);
  setScheme(m, scheme, isSpecial);
  m.pointer = m.hostStart = m.hostEnd = m.pathStart = end + 1;

  if (isSpecial) {
    if (scheme === "file") {
      if (observer && !isAtTwoSolidi(m))
        observer.error("special-scheme-missing-following-solidus", m.pointer);
      return fileState(m);
    }
    return base && schemeOf(base) === scheme
      ? specialRelativeOrAuthorityState(m)
      : specialAuthoritySlashesState(m);
  }
  if (current(m) === Char.Solidus) {
    m.pointer++;
    return pathOrAuthorityState(m);
  }
  if (url) url.hasOpaquePath = true;
  return opaquePathState(m);
}

/** The steps of the scheme state for "state override is given". */
function overrideScheme(url: ParsedURL, scheme: string): void {
  if (isSpecialScheme(url.scheme) !== isSpecialScheme(scheme)) return;
  if (scheme === "file" && (includesCredentials(url) || url.port !== null)) return;
  if (url.scheme === "file" && url.host === "") return;
  url.scheme = scheme;
  if (url.port === defaultPort(scheme)) url.port = null;
}

/** https://url.spec.whatwg.org/#no-scheme-state */
export function noSchemeState(m: Machine): Outcome {
  observer?.enter(State.NoScheme, m.pointer);
  const base = m.base;
  if (base && !hasOpaquePath(base))
    return schemeOf(base) === "file" ? fileState(m) : relativeState(m);
  if (!base || current(m) !== Char.NumberSign) return fail("missing-scheme-non-relative-URL", 0);
  setScheme(m, schemeOf(base), false);
  inheritAuthority(m, base);
  inheritPathAndQuery(m, base);
  return toQueryOrFragment(m, Char.NumberSign);
}
