// The states that decide, from the slashes after the scheme, how much comes from the base.

import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import {
  consumeSlash,
  current,
  endsPath,
  isAtTwoSolidi,
  State,
  type Machine,
  type Outcome,
} from "../machine.js";
import {
  inheritAuthority,
  inheritPath,
  inheritPathAndQuery,
  rewriteUpToAuthority,
  setScheme,
} from "../output.js";
import { shortenPath } from "../path.js";
import { isSpecialScheme } from "../record.js";
import { schemeOf } from "../serialized-url.js";
import { authorityState } from "./authority.js";
import { pathState } from "./path.js";
import { toQueryOrFragment } from "./query-and-fragment.js";

/** https://url.spec.whatwg.org/#special-relative-or-authority-state */
export function specialRelativeOrAuthorityState(m: Machine): Outcome {
  observer?.enter(State.SpecialRelativeOrAuthority, m.pointer);
  return consumeTwoSolidi(m) ? specialAuthorityIgnoreSlashesState(m) : relativeState(m);
}

/** https://url.spec.whatwg.org/#path-or-authority-state */
export function pathOrAuthorityState(m: Machine): Outcome {
  observer?.enter(State.PathOrAuthority, m.pointer);
  if (current(m) !== Char.Solidus) return pathState(m);
  m.pointer++;
  return authorityState(m);
}

/** https://url.spec.whatwg.org/#relative-state */
export function relativeState(m: Machine): Outcome {
  observer?.enter(State.Relative, m.pointer);
  const base = m.base!;
  const scheme = schemeOf(base);
  setScheme(m, scheme, isSpecialScheme(scheme));
  const c = current(m);
  if (consumeSlash(m, c)) return relativeSlashState(m);

  inheritAuthority(m, base);
  if (endsPath(c)) {
    inheritPathAndQuery(m, base);
    return toQueryOrFragment(m, c);
  }
  inheritPath(m, base);
  m.path = shortenPath(m.path, false);
  return pathState(m);
}

/** https://url.spec.whatwg.org/#relative-slash-state */
export function relativeSlashState(m: Machine): Outcome {
  observer?.enter(State.RelativeSlash, m.pointer);
  if (consumeSlash(m, current(m))) {
    rewriteUpToAuthority(m);
    return m.isSpecial ? specialAuthorityIgnoreSlashesState(m) : authorityState(m);
  }
  inheritAuthority(m, m.base!);
  return pathState(m);
}

/** https://url.spec.whatwg.org/#special-authority-slashes-state */
export function specialAuthoritySlashesState(m: Machine): Outcome {
  observer?.enter(State.SpecialAuthoritySlashes, m.pointer);
  if (!consumeTwoSolidi(m)) rewriteUpToAuthority(m);
  return specialAuthorityIgnoreSlashesState(m);
}

/** https://url.spec.whatwg.org/#special-authority-ignore-slashes-state */
export function specialAuthorityIgnoreSlashesState(m: Machine): Outcome {
  for (;;) {
    observer?.enter(State.SpecialAuthorityIgnoreSlashes, m.pointer);
    const c = current(m);
    if (c !== Char.Solidus && c !== Char.ReverseSolidus) return authorityState(m);
    observer?.error("special-scheme-missing-following-solidus", 0);
    m.pointer++;
    rewriteUpToAuthority(m);
  }
}

function consumeTwoSolidi(m: Machine): boolean {
  const found = isAtTwoSolidi(m);
  if (found) m.pointer += 2;
  else observer?.error("special-scheme-missing-following-solidus", 0);
  return found;
}
