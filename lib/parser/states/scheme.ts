import { Char, isASCIIAlpha } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import {
  current,
  isAtTwoSolidi,
  State,
  toQueryOrFragment,
  type Machine,
  type Next,
} from "../machine.js";
import { defaultPort, includesCredentials, isSpecialScheme, type ParsedURL } from "../record.js";

/** https://url.spec.whatwg.org/#scheme-start-state */
export function schemeStartState(m: Machine): Next {
  if (isASCIIAlpha(current(m))) return State.Scheme;
  return m.override ? new Failure() : State.NoScheme;
}

/** https://url.spec.whatwg.org/#scheme-state */
export function schemeState(m: Machine): Next {
  const { input, url, base } = m;
  const end = input.indexOf(":");
  let scheme = input.slice(0, end);
  // A special scheme, as it is usually written, needs neither checking nor lowercasing.
  let isSpecial = end >= 0 && isSpecialScheme(scheme);
  if (!isSpecial) {
    if (end < 0 || /[^A-Za-z0-9+.-]/.test(scheme))
      return m.override ? new Failure() : State.NoScheme;
    scheme = scheme.toLowerCase();
    isSpecial = isSpecialScheme(scheme);
  }
  if (m.override) {
    overrideScheme(url, scheme);
    return State.None;
  }
  url.scheme = scheme;
  m.isSpecial = isSpecial;
  m.pointer = end + 1;

  if (scheme === "file") {
    if (!isAtTwoSolidi(m)) observer?.error("special-scheme-missing-following-solidus", m.pointer);
    return State.File;
  }
  if (m.isSpecial) {
    return base && base.scheme === scheme
      ? State.SpecialRelativeOrAuthority
      : State.SpecialAuthoritySlashes;
  }
  if (current(m) === Char.Solidus) {
    m.pointer++;
    return State.PathOrAuthority;
  }
  url.hasOpaquePath = true;
  return State.OpaquePath;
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
export function noSchemeState(m: Machine): Next {
  const { url, base } = m;
  if (!base || (base.hasOpaquePath && current(m) !== Char.NumberSign)) {
    return fail("missing-scheme-non-relative-URL", 0);
  }
  if (!base.hasOpaquePath) return base.scheme === "file" ? State.File : State.Relative;
  url.scheme = base.scheme;
  url.path = base.path;
  url.hasOpaquePath = true;
  url.query = base.query;
  return toQueryOrFragment(m);
}
