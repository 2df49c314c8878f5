import { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { flush } from "./href-writer.js";
import { State, type Machine, type Next, type QueryEncoder } from "./machine.js";
import { isSpecialScheme, type ParsedURL } from "./record.js";
import type { SerializedURL } from "./serialized-url.js";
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
import { hasTabOrNewline, removeTabsAndNewlines, trimControlsAndSpaces } from "./strip.js";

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

/** https://url.spec.whatwg.org/#concept-basic-url-parser, when url is not given. */
export function basicURLParser(
  input: string,
  base: SerializedURL | null,
  encoder?: QueryEncoder,
): SerializedURL | Failure {
  input = trimControlsAndSpaces(input);
  if (observer) input = removeTabsAndNewlines(input);
  const result = run(input, base, null, State.None, encoder);
  // An href has no tab or newline. Input that is its own href need not be searched for them, and the
  // rare input that has one is parsed again without.
  const isOwnHref = !(result instanceof Failure) && result.href === input;
  if (isOwnHref || !hasTabOrNewline(input)) return result;
  return run(removeTabsAndNewlines(input), base, null, State.None, encoder);
}

/**
 * The same, when url is given. It changes that record, which keeps what was set before a failure.
 * Returns the failure, if there is one.
 */
export function parseInto(
  url: ParsedURL,
  input: string,
  override: State,
  base: SerializedURL | null = null,
  encoder?: QueryEncoder,
): Failure | null {
  const result = run(removeTabsAndNewlines(input), base, url, override, encoder);
  return result instanceof Failure ? result : null;
}

function run(
  input: string,
  base: SerializedURL | null,
  url: ParsedURL | null,
  override: State,
  encoder: QueryEncoder | undefined,
): Machine | Failure {
  const m: Machine = {
    href: "",
    hostStart: 0,
    hostEnd: 0,
    pathStart: 0,
    pathEnd: 0,
    from: 0,
    to: 0,
    pointer: 0,
    scheme: "",
    isSpecial: false,
    path: "",
    input,
    base,
    url,
    override,
    encoder,
  };
  if (url) {
    m.scheme = url.scheme;
    m.isSpecial = isSpecialScheme(url.scheme);
    m.path = url.path;
  }

  let next: Next = override || State.SchemeStart;
  while (typeof next === "number") {
    observer?.enter(next, m.pointer);
    if (next === State.None) {
      flush(m);
      return m;
    }
    next = STATES[next - 1](m);
  }
  return next;
}
