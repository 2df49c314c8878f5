// The states that decide, from the slashes after the scheme, how much comes from the base.

import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import {
  consumeSlash,
  current,
  endsPath,
  isAtTwoSolidi,
  setScheme,
  type Machine,
  type Outcome,
} from "../machine.js";
import { shortenPath } from "../path.js";
import type { ParsedURL } from "../record.js";
import { authorityState } from "./authority.js";
import { pathState } from "./path.js";
import { toQueryOrFragment } from "./query-and-fragment.js";

/** https://url.spec.whatwg.org/#special-relative-or-authority-state */
export function specialRelativeOrAuthorityState(m: Machine): Outcome {
  observer?.enter("special relative or authority", m.pointer);
  return consumeTwoSolidi(m) ? specialAuthorityIgnoreSlashesState(m) : relativeState(m);
}

/** https://url.spec.whatwg.org/#path-or-authority-state */
export function pathOrAuthorityState(m: Machine): Outcome {
  observer?.enter("path or authority", m.pointer);
  if (current(m) !== Char.Solidus) return pathState(m);
  m.pointer++;
  return authorityState(m);
}

/** https://url.spec.whatwg.org/#relative-state */
export function relativeState(m: Machine): Outcome {
  observer?.enter("relative", m.pointer);
  const url = m.url;
  const base = m.base!;
  setScheme(m, base.scheme);
  if (consumeSlash(m)) return relativeSlashState(m);

  copyAuthority(url, base);
  url.path = base.path;
  url.query = base.query;
  if (endsPath(current(m))) return toQueryOrFragment(m);
  url.query = null;
  url.path = shortenPath(url.path, false);
  return pathState(m);
}

/** https://url.spec.whatwg.org/#relative-slash-state */
export function relativeSlashState(m: Machine): Outcome {
  observer?.enter("relative slash", m.pointer);
  if (consumeSlash(m))
    return m.isSpecial ? specialAuthorityIgnoreSlashesState(m) : authorityState(m);
  copyAuthority(m.url, m.base!);
  return pathState(m);
}

/** https://url.spec.whatwg.org/#special-authority-slashes-state */
export function specialAuthoritySlashesState(m: Machine): Outcome {
  observer?.enter("special authority slashes", m.pointer);
  consumeTwoSolidi(m);
  return specialAuthorityIgnoreSlashesState(m);
}

/** https://url.spec.whatwg.org/#special-authority-ignore-slashes-state */
export function specialAuthorityIgnoreSlashesState(m: Machine): Outcome {
  for (;;) {
    observer?.enter("special authority ignore slashes", m.pointer);
    const c = current(m);
    if (c !== Char.Solidus && c !== Char.ReverseSolidus) return authorityState(m);
    observer?.error("special-scheme-missing-following-solidus", 0);
    m.pointer++;
  }
}

function consumeTwoSolidi(m: Machine): boolean {
  const found = isAtTwoSolidi(m);
  if (found) m.pointer += 2;
  else observer?.error("special-scheme-missing-following-solidus", 0);
  return found;
}

function copyAuthority(url: ParsedURL, base: ParsedURL): void {
  url.username = base.username;
  url.password = base.password;
  url.host = base.host;
  url.port = base.port;
}
