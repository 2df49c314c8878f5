import { Char, charAt, isASCIIAlpha } from "../../infra/char.js";
import { fail, Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { runOf, skip } from "../../infra/run.js";
import {
  consumeUpTo,
  current,
  isAtTwoSolidi,
  setScheme,
  type Machine,
  type Outcome,
} from "../machine.js";
import { defaultPort, includesCredentials, isSpecialScheme, type ParsedURL } from "../record.js";
import { fileState } from "./file.js";
import { opaquePathState } from "./path.js";
import { toQueryOrFragment } from "./query-and-fragment.js";
import {
  pathOrAuthorityState,
  relativeState,
  specialAuthoritySlashesState,
  specialRelativeOrAuthorityState,
} from "./relative.js";

const SCHEME = /*#__PURE__*/ runOf("A-Za-z0-9+.\\-");

/** https://url.spec.whatwg.org/#scheme-start-state */
export function schemeStartState(m: Machine): Outcome {
  observer?.enter("scheme start", m.pointer);
  if (isASCIIAlpha(current(m))) return schemeState(m);
  return m.override ? new Failure() : noSchemeState(m);
}

/** https://url.spec.whatwg.org/#scheme-state */
export function schemeState(m: Machine): Outcome {
  observer?.enter("scheme", m.pointer);
  const { input, url, base } = m;
  const end = skip(input, m.pointer, SCHEME);
  if (charAt(input, end) !== Char.Colon) return m.override ? new Failure() : noSchemeState(m);
  const scheme = consumeUpTo(m, end).toLowerCase();
  if (m.override) return overrideScheme(url, scheme);
  setScheme(m, scheme);
  m.pointer++;

  if (scheme === "file") {
    if (observer && !isAtTwoSolidi(m))
      observer.error("special-scheme-missing-following-solidus", m.pointer);
    return fileState(m);
  }
  if (m.isSpecial && base?.scheme === scheme) return specialRelativeOrAuthorityState(m);
  if (m.isSpecial) return specialAuthoritySlashesState(m);
  if (current(m) === Char.Solidus) {
    m.pointer++;
    return pathOrAuthorityState(m);
  }
  url.path = "";
  url.hasOpaquePath = true;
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
  observer?.enter("no scheme", m.pointer);
  const { url, base } = m;
  if (!base || (base.hasOpaquePath && current(m) !== Char.NumberSign))
    return fail("missing-scheme-non-relative-URL", 0);
  if (!base.hasOpaquePath) return base.scheme === "file" ? fileState(m) : relativeState(m);
  setScheme(m, base.scheme);
  url.path = base.path;
  url.hasOpaquePath = true;
  url.query = base.query;
  return toQueryOrFragment(m);
}
