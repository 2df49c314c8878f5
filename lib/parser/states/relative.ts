// The states that decide, from the slashes after the scheme, how much comes from the base.

import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import { consumeSlash, current, endsPath, isAtTwoSolidi, State, type Machine } from "../machine.js";
import {
  inheritAuthority,
  inheritPath,
  inheritPathAndQuery,
  inheritScheme,
  toQueryOrFragment,
} from "../output.js";
import { shortenPath } from "../path.js";

/** https://url.spec.whatwg.org/#special-relative-or-authority-state */
export function specialRelativeOrAuthorityState(m: Machine): State {
  return consumeTwoSolidi(m) ? State.SpecialAuthorityIgnoreSlashes : State.Relative;
}

/** https://url.spec.whatwg.org/#path-or-authority-state */
export function pathOrAuthorityState(m: Machine): State {
  if (current(m) !== Char.Solidus) return State.Path;
  m.pointer++;
  return State.Authority;
}

/** https://url.spec.whatwg.org/#relative-state */
export function relativeState(m: Machine): State {
  const base = m.base!;
  inheritScheme(m, base);
  if (consumeSlash(m)) return State.RelativeSlash;

  inheritAuthority(m, base);
  if (endsPath(current(m))) {
    inheritPathAndQuery(m, base);
    return toQueryOrFragment(m);
  }
  inheritPath(m, base);
  m.path = shortenPath(m.path, false);
  return State.Path;
}

/** https://url.spec.whatwg.org/#relative-slash-state */
export function relativeSlashState(m: Machine): State {
  if (consumeSlash(m)) return m.isSpecial ? State.SpecialAuthorityIgnoreSlashes : State.Authority;
  inheritAuthority(m, m.base!);
  return State.Path;
}

/** https://url.spec.whatwg.org/#special-authority-slashes-state */
export function specialAuthoritySlashesState(m: Machine): State {
  consumeTwoSolidi(m);
  return State.SpecialAuthorityIgnoreSlashes;
}

/** https://url.spec.whatwg.org/#special-authority-ignore-slashes-state */
export function specialAuthorityIgnoreSlashesState(m: Machine): State {
  const c = current(m);
  if (c !== Char.Solidus && c !== Char.ReverseSolidus) return State.Authority;
  observer?.error("special-scheme-missing-following-solidus", 0);
  m.pointer++;
  return State.SpecialAuthorityIgnoreSlashes;
}

function consumeTwoSolidi(m: Machine): boolean {
  const found = isAtTwoSolidi(m);
  if (found) m.pointer += 2;
  else observer?.error("special-scheme-missing-following-solidus", 0);
  return found;
}
