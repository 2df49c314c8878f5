// https://urlpattern.spec.whatwg.org/#constructor-string-parsing

import { Component, type Components } from "../components.js";
import { tokenize, TokenType } from "./tokenizer.js";

/**
 * A state that reads a component has that component's number.
 *
 * https://urlpattern.spec.whatwg.org/#constructor-string-parser-state
 */
const enum State {
  Init = -2,
  Authority,
  Protocol = Component.Protocol,
  Username = Component.Username,
  Password = Component.Password,
  Hostname = Component.Hostname,
  Port = Component.Port,
  Pathname = Component.Pathname,
  Search = Component.Search,
  Hash = Component.Hash,
}

/**
 * https://urlpattern.spec.whatwg.org/#parse-a-constructor-string
 * https://urlpattern.spec.whatwg.org/#constructor-string-parser
 * https://urlpattern.spec.whatwg.org/#compute-protocol-matches-a-special-scheme-flag
 * https://urlpattern.spec.whatwg.org/#is-a-group-open
 * https://urlpattern.spec.whatwg.org/#is-a-group-close
 */
export function parseConstructorString(
  input: string,
  matchesSpecialScheme: (protocol: string) => boolean,
): Components {
  const tokens = tokenize(input);
  const result: Components = [];
  let state = State.Init as State;
  let componentStart = 0;
  /** The token at hand, and the one to look at after it. */
  let index = 0;
  let nextIndex: number;
  let groupDepth = 0;
  let bracketDepth = 0;
  let isSpecial = false;

  /**
   * https://urlpattern.spec.whatwg.org/#is-a-non-special-pattern-char
   * https://urlpattern.spec.whatwg.org/#get-a-safe-token
   */
  function isChar(value: string, offset?: number): boolean {
    const token = tokens[index + (offset || 0)];
    return token.value === value && token.type <= TokenType.InvalidChar;
  }

  /** https://urlpattern.spec.whatwg.org/#is-a-search-prefix */
  function isSearchPrefix(): boolean {
    if (tokens[index].value !== "?") return false;
    return isChar("?") || index === 0 || tokens[index - 1].type < TokenType.Close;
  }

  /**
   * The state that this token would begin, or else `State.Init`, which is before all others.
   *
   * https://urlpattern.spec.whatwg.org/#is-a-pathname-start
   * https://urlpattern.spec.whatwg.org/#is-a-hash-prefix
   */
  function stateBegunHere(): State {
    if (isChar("/")) return State.Pathname;
    if (isSearchPrefix()) return State.Search;
    return isChar("#") ? State.Hash : State.Init;
  }

  /** https://urlpattern.spec.whatwg.org/#make-a-component-string */
  function makeComponentString(): string {
    return input.slice(tokens[componentStart].index, tokens[index].index);
  }

  /** https://urlpattern.spec.whatwg.org/#change-state */
  function changeState(newState: State, skip: number): void {
    if (state !== State.Init) {
      result[state] = makeComponentString();
      // A component that is passed over is not a wildcard.
      const passes = (other: State): boolean => state < other && other < newState;
      if (passes(State.Hostname)) result[State.Hostname] = "";
      if (passes(State.Pathname)) result[State.Pathname] = isSpecial ? "/" : "";
      if (passes(State.Search)) result[State.Search] = "";
    }
    state = newState;
    nextIndex = componentStart = index + skip;
  }

  /**
   * https://urlpattern.spec.whatwg.org/#rewind
   * https://urlpattern.spec.whatwg.org/#rewind-and-set-state
   */
  function rewindAndSetState(newState: State): void {
    nextIndex = index = componentStart;
    state = newState;
  }

  /**
   * One step of the present state. Each of these tests of the standard is a call of `isChar`:
   *
   * https://urlpattern.spec.whatwg.org/#is-a-protocol-suffix
   * https://urlpattern.spec.whatwg.org/#next-is-authority-slashes
   * https://urlpattern.spec.whatwg.org/#is-an-identity-terminator
   * https://urlpattern.spec.whatwg.org/#is-a-password-prefix
   * https://urlpattern.spec.whatwg.org/#is-a-port-prefix
   * https://urlpattern.spec.whatwg.org/#is-an-ipv6-open
   * https://urlpattern.spec.whatwg.org/#is-an-ipv6-close
   */
  function runState(): void {
    const begun = stateBegunHere();
    switch (state) {
      case State.Init:
        if (isChar(":")) rewindAndSetState(State.Protocol);
        return;
      case State.Protocol:
        if (!isChar(":")) return;
        isSpecial = matchesSpecialScheme(makeComponentString());
        if (isChar("/", 1) && isChar("/", 2)) return changeState(State.Authority, 3);
        return changeState(isSpecial ? State.Authority : State.Pathname, 1);
      case State.Authority:
        if (isChar("@")) rewindAndSetState(State.Username);
        else if (begun > state) rewindAndSetState(State.Hostname);
        return;
      case State.Username:
      case State.Password:
        if (state === State.Username && isChar(":")) changeState(State.Password, 1);
        else if (isChar("@")) changeState(State.Hostname, 1);
        return;
      case State.Hostname:
        if (isChar("[")) bracketDepth++;
        if (isChar("]")) bracketDepth--;
        if (isChar(":") && bracketDepth === 0) return changeState(State.Port, 1);
    }
    // From the hostname on, a component ends where a later one begins. A pathname keeps its "/".
    if (begun > state) changeState(begun, begun === State.Pathname ? 0 : 1);
  }

  for (; ; index = nextIndex) {
    nextIndex = index + 1;
    const type = tokens[index].type;
    if (type === TokenType.End) {
      if (state === State.Init) {
        // There is no protocol, so the string is relative.
        rewindAndSetState(State.Init);
        const begun = stateBegunHere();
        if (begun > State.Pathname) changeState(begun, 1);
        else changeState(State.Pathname, 0);
      } else if (state === State.Authority) {
        rewindAndSetState(State.Hostname);
      } else {
        break;
      }
    } else if (type === TokenType.Open) {
      groupDepth++;
    } else if (groupDepth === 0) {
      runState();
    } else if (type === TokenType.Close) {
      groupDepth--;
    }
  }

  result[state] = makeComponentString();
  if (result[Component.Hostname] !== undefined)
    result[Component.Port] = result[Component.Port] || "";
  return result;
}
