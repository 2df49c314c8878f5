import { type Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { indexBefore } from "../infra/strings.js";
import { State, type Machine, type Next, type QueryEncoder } from "./machine.js";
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

/** In the order of `State`. The host and hostname states are one. */
const STATES: ((m: Machine) => Next)[] = [
  schemeStartState,
  schemeState,
  noSchemeState,
  specialRelativeOrAuthorityState,
  pathOrAuthorityState,
  relativeState,
  relativeSlashState,
  specialAuthoritySlashesState,
  specialAuthorityIgnoreSlashesState,
  authorityState,
  hostState,
  hostState,
  portState,
  fileState,
  fileSlashState,
  fileHostState,
  pathStartState,
  pathState,
  opaquePathState,
  queryState,
  fragmentState,
];

/** https://url.spec.whatwg.org/#concept-basic-url-parser */
export function basicURLParser(
  input: string,
  base: ParsedURL | null,
  url?: ParsedURL,
  override?: State,
  encoder?: QueryEncoder,
): ParsedURL | Failure {
  input = removeTabsAndNewlines(url ? input : trimControlsAndSpaces(input));
  const queryEnd = indexBefore(input, "#", 0, input.length);
  const m: Machine = {
    input,
    base,
    url: url || newURL(),
    override: override || State.None,
    encoder,
    queryEnd,
    pathEnd: indexBefore(input, "?", 0, queryEnd),
    authorityEnd: -1,
    pointer: 0,
    isSpecial: !!url && isSpecialScheme(url.scheme),
  };

  let next: Next = override || State.SchemeStart;
  while (typeof next === "number") {
    observer?.enter(next, m.pointer);
    if (next === State.None) return m.url;
    next = STATES[next - 1](m);
  }
  return next;
}
