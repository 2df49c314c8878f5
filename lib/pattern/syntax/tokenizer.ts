// https://urlpattern.spec.whatwg.org/#tokenizing
//
// Positions count code units, where the standard counts code points.

import { codePointAt, widthAt } from "../../infra/strings.js";
import { needsFullEntry, type Fail } from "../errors.js";
import { isValidNameCodePoint } from "./names.js";

/**
 * In an order that lets the parsers ask for a range of types.
 *
 * https://urlpattern.spec.whatwg.org/#token-type
 */
export const enum TokenType {
  Char,
  EscapedChar,
  InvalidChar,
  OtherModifier,
  Open,
  End,
  // A modifier can follow those from here on.
  Close,
  Name,
  Regexp,
  Asterisk,
}

/** https://urlpattern.spec.whatwg.org/#token */
export interface Token {
  readonly type: TokenType;
  readonly index: number;
  readonly value: string;
}

function typeOfSingle(c: string): TokenType {
  switch (c) {
    case "*":
      return TokenType.Asterisk;
    case "+":
    case "?":
      return TokenType.OtherModifier;
    case "{":
      return TokenType.Open;
    case "}":
      return TokenType.Close;
    default:
      return TokenType.Char;
  }
}

/**
 * https://urlpattern.spec.whatwg.org/#tokenize
 *
 * The policy is "strict" if `fail` is given, and otherwise "lenient".
 *
 * https://urlpattern.spec.whatwg.org/#tokenizer
 * https://urlpattern.spec.whatwg.org/#tokenize-policy
 * https://urlpattern.spec.whatwg.org/#get-the-next-code-point
 * https://urlpattern.spec.whatwg.org/#seek-and-get-the-next-code-point
 */
export function tokenize(input: string, fail?: Fail): Token[] {
  const tokens: Token[] = [];
  let index = 0;

  /**
   * https://urlpattern.spec.whatwg.org/#add-a-token
   * https://urlpattern.spec.whatwg.org/#add-a-token-with-default-length
   * https://urlpattern.spec.whatwg.org/#add-a-token-with-default-position-and-length
   */
  function add(type: TokenType, nextIndex: number, value: string): void {
    tokens.push({ type, index, value });
    index = nextIndex;
  }

  function addCodePoint(type: TokenType, start: number): void {
    const end = start + widthAt(input, start);
    add(type, end, input.slice(start, end));
  }

  /** https://urlpattern.spec.whatwg.org/#process-a-tokenizing-error */
  function error(position: number, reason: string): void {
    fail?.(position, reason);
    add(TokenType.InvalidChar, index + 1, input[index]);
  }

  function name(): void {
    const start = index + 1;
    let end = start;
    while (end < input.length) {
      const c = codePointAt(input, end);
      const isValid = isValidNameCodePoint(c, end === start);
      if (isValid === false) break;
      // A lenient pass reads on, so that the strict pass over this component is the one to refuse.
      if (!isValid) fail?.(end, needsFullEntry("group name"));
      end += widthAt(input, end);
    }
    if (end > start) add(TokenType.Name, end, input.slice(start, end));
    else error(index, '":" needs a name after it, or "\\" before it');
  }

  function regexp(): void {
    const start = index + 1;
    let depth = 1;
    let isEscaped = false;
    for (let i = start; i < input.length; i++) {
      const c = input[i];
      if (c > "\x7f") return error(i, "a regular expression must be ASCII");
      if (i === start && (c === "?" || c === ")"))
        return error(i, `a regular expression cannot start with "${c}"`);
      if (!isEscaped && c === ")" && --depth === 0)
        return add(TokenType.Regexp, i + 1, input.slice(start, i));
      if (!isEscaped && c === "(") {
        if (input[i + 1] !== "?") return error(i, 'an inner group must start with "(?"');
        depth++;
      }
      isEscaped = !isEscaped && c === "\\";
    }
    error(index, '"(" is not closed');
  }

  while (index < input.length) {
    const c = input[index];
    if (c === ":") name();
    else if (c === "(") regexp();
    else if (c !== "\\") addCodePoint(typeOfSingle(c), index);
    else if (index + 1 < input.length) addCodePoint(TokenType.EscapedChar, index + 1);
    else error(index, '"\\" has nothing to escape');
  }
  add(TokenType.End, index, "");
  return tokens;
}
