import type { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { finish } from "./href-writer.js";
import { State, type Machine, type Outcome, type QueryEncoder } from "./machine.js";
import { isSpecialScheme, type ParsedURL } from "./record.js";
import type { SerializedURL } from "./serialized-url.js";
import { STATES } from "./states/index.js";
import { schemeStartState } from "./states/scheme.js";
import { hasTabOrNewline, removeTabsAndNewlines, trimControlsAndSpaces } from "./strip.js";

/** https://url.spec.whatwg.org/#concept-basic-url-parser, when url is not given. */
export function basicURLParser(
  input: string,
  base: SerializedURL | null,
  encoder?: QueryEncoder,
): SerializedURL | Failure {
  input = trimControlsAndSpaces(input);
  if (observer) input = removeTabsAndNewlines(input);
  const m = newMachine(input, base, null, State.None, encoder);
  const failure = schemeStartState(m);
  if (!failure) {
    observer?.enter(State.None, m.pointer);
    finish(m);
    if (m.href === input) return m;
  }
  // No href has a tab or a newline, so input that is its own href is spared the search for them.
  // The rare input that has one is parsed again without.
  if (!hasTabOrNewline(input)) return failure || m;
  return basicURLParser(removeTabsAndNewlines(input), base, encoder);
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
): Outcome {
  const m = newMachine(removeTabsAndNewlines(input), base, url, override, encoder);
  m.scheme = url.scheme;
  m.isSpecial = isSpecialScheme(url.scheme);
  m.path = url.path;
  return STATES[(override || State.SchemeStart) - 1](m);
}

function newMachine(
  input: string,
  base: SerializedURL | null,
  url: ParsedURL | null,
  override: State,
  encoder: QueryEncoder | undefined,
): Machine {
  return {
    href: "",
    hostStart: 0,
    hostEnd: 0,
    pathStart: 0,
    pathEnd: 0,
    copied: 0,
    shift: 0,
    pointer: 0,
    scheme: "",
    isSpecial: false,
    path: "",
    input,
    length: input.length,
    base,
    url,
    override,
    encoder,
  };
}
