import type { Failure } from "../infra/failure.js";
import { observer } from "../infra/observer.js";
import { newMachine, type Outcome, type QueryEncoder, type StateSteps } from "./machine.js";
import { newURL, type ParsedURL } from "./record.js";
import { recordOf, type SerializedURL } from "./serialized-url.js";
import { serialize } from "./serializer.js";
import { parseOrdinaryURL } from "./shortcut/absolute.js";
import { resolveOrdinaryReference } from "./shortcut/relative.js";
import { schemeStartState } from "./states/scheme.js";
import { removeTabsAndNewlines, trimControlsAndSpaces } from "./strip.js";

/** https://url.spec.whatwg.org/#concept-basic-url-parser, when url is not given. */
export function basicURLParser(
  input: string,
  base: SerializedURL | null,
  encoder?: QueryEncoder,
): SerializedURL | Failure {
  // The shortcut reports nothing to an observer, and knows no legacy encoding.
  if (!observer && !encoder) {
    const url = parseOrdinaryURL(input) || (base && resolveOrdinaryReference(input, base));
    if (url) return url;
  }
  const trimmed = trimControlsAndSpaces(input);
  if (trimmed !== input) return basicURLParser(trimmed, base, encoder);

  const url = newURL();
  return parseInto(url, input, null, base && recordOf(base), encoder) || serialize(url);
}

/**
 * https://url.spec.whatwg.org/#concept-basic-url-parser, when url is given. It changes that record,
 * which keeps what was set before a failure. Returns the failure, if there is one.
 */
export function parseInto(
  url: ParsedURL,
  input: string,
  override: StateSteps | null,
  base: ParsedURL | null = null,
  encoder?: QueryEncoder,
): Outcome {
  const m = newMachine(removeTabsAndNewlines(input), url, override, base, encoder);
  const failure = (override || schemeStartState)(m);
  if (!failure) observer?.enter(null, m.pointer);
  return failure;
}
