import { Char, isASCIIAlpha } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { runOf, skip } from "../../infra/run.js";
import { current, isAtTwoSolidi, State, type Machine, type Next } from "../machine.js";
import {
  inheritAuthority,
  inheritPathAndQuery,
  inheritScheme,
  setScheme,
  toQueryOrFragment,
} from "../output.js";
import { defaultPort, includesCredentials, isSpecialScheme, type ParsedURL } from "../record.js";
import { hasOpaquePath, schemeOf } from "../serialized-url.js";

const LOWERCASE_SCHEME = /*#__PURE__*/ runOf("a-z0-9+.-");
const SCHEME = /*#__PURE__*/ runOf("A-Za-z0-9+.-");

/** https://url.spec.whatwg.org/#scheme-start-state */
export function schemeStartState(m: Machine): Next {
  if (isASCIIAlpha(current(m))) return State.Scheme;
  return m.override ? new Failure() : State.NoScheme;
}

/** https://url.spec.whatwg.org/#scheme-state */
export function schemeState(m: Machine): Next {
  const { input, url, base } = m;
  const end = input.indexOf(":");
  let scheme = end < 0 ? "" : input.slice(0, end);
  const isAsWritten =
    end >= 0 && (isSpecialScheme(scheme) || skip(input, 0, LOWERCASE_SCHEME) === end);
  if (!isAsWritten) {
    if (end < 0 || skip(input, 0, SCHEME) < end) return m.override ? new Failure() : State.NoScheme;
    scheme = scheme.toLowerCase();
  }
  if (m.override) {
    overrideScheme(url!, scheme);
    return State.None;
  }
  setScheme(m, scheme, isAsWritten);
  m.pointer = end + 1;

  if (m.isSpecial) {
    if (scheme === "file") {
      if (observer && !isAtTwoSolidi(m))
        observer.error("special-scheme-missing-following-solidus", m.pointer);
      return State.File;
    }
    return base && schemeOf(base) === scheme
      ? State.SpecialRelativeOrAuthority
      : State.SpecialAuthoritySlashes;
  }
  if (current(m) === Char.Solidus) {
    m.pointer++;
    return State.PathOrAuthority;
  }
  if (url) url.hasOpaquePath = true;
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
  const base = m.base;
  if (base && !hasOpaquePath(base)) return schemeOf(base) === "file" ? State.File : State.Relative;
  if (!base || current(m) !== Char.NumberSign) return fail("missing-scheme-non-relative-URL", 0);
  inheritScheme(m, base);
  inheritAuthority(m, base);
  inheritPathAndQuery(m, base);
  return toQueryOrFragment(m);
}
