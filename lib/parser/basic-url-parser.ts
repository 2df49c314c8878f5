import type { Failure } from "../infra/failure.js";
import { indexBefore } from "../infra/strings.js";
import { State, type Machine, type Next, type Observer, type QueryEncoder } from "./machine.js";
import { isSpecialScheme, newURL, type ParsedURL } from "./record.js";
import { authorityState, hostState, portState } from "./states/authority.js";
import { fileHostState, fileSlashState, fileState } from "./states/file.js";
import { opaquePathState, pathStartState, pathState } from "./states/path.js";
import { fragmentState, queryState } from "./states/query-and-fragment.js";
import {
  pathOrAuthorityState,
  relativeSlashState,
  relativeState,
  specialAuthorityIgnoreSlashesState,
  specialAuthoritySlashesState,
  specialRelativeOrAuthorityState,
} from "./states/relative.js";
import { noSchemeState, schemeStartState, schemeState } from "./states/scheme.js";
import { removeTabsAndNewlines, trimControlsAndSpaces } from "./strip.js";

/** https://url.spec.whatwg.org/#concept-basic-url-parser */
export function basicURLParser(
  input: string,
  base: ParsedURL | null,
  url?: ParsedURL,
  stateOverride?: State,
  encoder?: QueryEncoder,
  observer?: Observer,
): ParsedURL | Failure {
  input = removeTabsAndNewlines(url ? input : trimControlsAndSpaces(input));
  const queryEnd = indexBefore(input, "#", 0, input.length);
  const m: Machine = {
    input,
    base,
    url: url || newURL(),
    stateOverride: stateOverride || State.None,
    encoder,
    observer,
    queryEnd,
    pathEnd: indexBefore(input, "?", 0, queryEnd),
    authorityEnd: -1,
    buffered: 0,
    pointer: 0,
    isSpecial: !!url && isSpecialScheme(url.scheme),
  };

  let next: Next = stateOverride || State.SchemeStart;
  while (typeof next === "number") {
    observer?.enter(next, m.pointer);
    if (next === State.None) return m.url;
    next = run(next, m);
  }
  return next;
}

function run(state: Exclude<State, State.None>, m: Machine): Next {
  switch (state) {
    case State.SchemeStart:
      return schemeStartState(m);
    case State.Scheme:
      return schemeState(m);
    case State.NoScheme:
      return noSchemeState(m);
    case State.SpecialRelativeOrAuthority:
      return specialRelativeOrAuthorityState(m);
    case State.PathOrAuthority:
      return pathOrAuthorityState(m);
    case State.Relative:
      return relativeState(m);
    case State.RelativeSlash:
      return relativeSlashState(m);
    case State.SpecialAuthoritySlashes:
      return specialAuthoritySlashesState(m);
    case State.SpecialAuthorityIgnoreSlashes:
      return specialAuthorityIgnoreSlashesState(m);
    case State.Authority:
      return authorityState(m);
    case State.Host:
    case State.Hostname:
      return hostState(m);
    case State.Port:
      return portState(m);
    case State.File:
      return fileState(m);
    case State.FileSlash:
      return fileSlashState(m);
    case State.FileHost:
      return fileHostState(m);
    case State.PathStart:
      return pathStartState(m);
    case State.Path:
      return pathState(m);
    case State.OpaquePath:
      return opaquePathState(m);
    case State.Query:
      return queryState(m);
    case State.Fragment:
      return fragmentState(m);
  }
}
