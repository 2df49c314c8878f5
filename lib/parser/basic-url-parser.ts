import type { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { Length } from "../infra/tuning.js";
import { finish } from "./href-writer.js";
import {
  current,
  State,
  type Machine,
  type Outcome,
  type QueryEncoder,
  type StateSteps,
} from "./machine.js";
import { setHost, setScheme } from "./output.js";
import { isSpecialScheme, type ParsedURL } from "./record.js";
import { schemeOf, type SerializedURL } from "./serialized-url.js";
import { recognizeSerialized } from "./shortcut.js";
import { toPortOrPath } from "./states/authority.js";
import { schemeStartState } from "./states/scheme.js";
import { hasTabOrNewline, removeTabsAndNewlines, trimControlsAndSpaces } from "./strip.js";

/** https://url.spec.whatwg.org/#concept-basic-url-parser, when url is not given. */
export function basicURLParser(
  input: string,
  base: SerializedURL | null,
  encoder?: QueryEncoder,
): SerializedURL | Failure {
  input = trimControlsAndSpaces(input);
  if (observer || input.length > Length.Long) input = removeTabsAndNewlines(input);
  const known = observer ? null : recognizeSerialized(input);
  if (known && known.pathStart < known.pathEnd) return known;

  const m = newMachine(input, base, null, null, encoder);
  const failure = known ? resumeAfterHost(m, known) : schemeStartState(m);
  // No state passes over a tab or a newline as plain text, so short input is mostly spared the search for
  // them. Input that has one is rare, and is parsed again without.
  if ((failure || m.mayHaveTab) && hasTabOrNewline(input))
    return basicURLParser(removeTabsAndNewlines(input), base, encoder);
  if (failure) return failure;
  observer?.enter(State.None, m.pointer);
  finish(m);
  return m;
}

/** Goes on from where the shortcut stopped. */
function resumeAfterHost(m: Machine, { hostStart, hostEnd }: SerializedURL): Outcome {
  setScheme(m, hostStart === "http://".length ? "http" : "https", true);
  m.pointer = hostStart;
  setHost(m, hostEnd);
  return toPortOrPath(m, current(m));
}

/**
 * The same, when url is given. It changes that record, which keeps what was set before a failure.
 * Returns the failure, if there is one.
 */
export function parseInto(
  url: ParsedURL,
  input: string,
  override: StateSteps | null,
  base: SerializedURL | null = null,
  encoder?: QueryEncoder,
): Outcome {
  const m = newMachine(removeTabsAndNewlines(input), base, url, override, encoder);
  m.scheme = url.scheme;
  m.isSpecial = isSpecialScheme(url.scheme);
  m.path = url.path;
  return (override || schemeStartState)(m);
}

/**
 * The same again, for a setter of the path, the query or the fragment. Those cannot fail and touch
 * nothing else, so this needs no record, and just gives the new component.
 */
export function parseComponent(url: SerializedURL, input: string, override: StateSteps): string {
  const m = newMachine(input, null, null, override, undefined);
  const scheme = schemeOf(url);
  setScheme(m, scheme, isSpecialScheme(scheme));
  override(m);
  if (m.mayHaveTab && hasTabOrNewline(input))
    return parseComponent(url, removeTabsAndNewlines(input), override);
  finish(m);
  return m.href;
}

function newMachine(
  input: string,
  base: SerializedURL | null,
  url: ParsedURL | null,
  override: StateSteps | null,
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
    mayHaveTab: false,
    input,
    length: input.length,
    base,
    url,
    override,
    encoder,
  };
}
