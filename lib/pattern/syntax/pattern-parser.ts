// https://urlpattern.spec.whatwg.org/#parsing

import type { Failure } from "../../infra/failure.js";
import type { Fail } from "../errors.js";
import { FULL_WILDCARD_REGEXP, Modifier, PartType, type Options, type Part } from "./parts.js";
import { tokenize, TokenType, type Token } from "./tokenizer.js";

/** https://urlpattern.spec.whatwg.org/#encoding-callback. It is never given the empty string. */
export type EncodingCallback = (text: string) => string | Failure;

/**
 * https://urlpattern.spec.whatwg.org/#parse-a-pattern-string
 * https://urlpattern.spec.whatwg.org/#pattern-parser
 * https://urlpattern.spec.whatwg.org/#consume-a-required-token
 */
export function parsePatternString(
  input: string,
  options: Options,
  encodingCallback: EncodingCallback,
  fail: Fail,
): Part[] {
  const tokens = tokenize(input, fail);
  const parts: Part[] = [];
  /** Each name so far, after a ":" that keeps it clear of "__proto__". */
  const names: Record<string, boolean> = {};
  let index = 0;
  let nextNumericName = 0;
  /** In pieces, since on goja each `+=` would copy all that came before. */
  let pendingFixedValue: string[] = [];
  let pendingStart = 0;

  /** https://urlpattern.spec.whatwg.org/#try-to-consume-a-token */
  function tryToConsume(type: TokenType): Token | undefined {
    return tokens[index].type === type ? tokens[index++] : undefined;
  }

  /** https://urlpattern.spec.whatwg.org/#try-to-consume-a-regexp-or-wildcard-token */
  function tryToConsumeRegexpOrWildcard(nameToken: Token | undefined): Token | undefined {
    return (
      tryToConsume(TokenType.Regexp) || (nameToken ? undefined : tryToConsume(TokenType.Asterisk))
    );
  }

  /** https://urlpattern.spec.whatwg.org/#try-to-consume-a-modifier-token */
  function consumeModifier(): Modifier {
    const token = tryToConsume(TokenType.OtherModifier) || tryToConsume(TokenType.Asterisk);
    return token ? (token.value as Modifier) : Modifier.None;
  }

  /** https://urlpattern.spec.whatwg.org/#consume-text */
  function consumeText(): string {
    const values: string[] = [];
    while (tokens[index].type <= TokenType.EscapedChar) values.push(tokens[index++].value);
    return values.join("");
  }

  function encode(text: string, start: number): string {
    const result = text && encodingCallback(text);
    return typeof result === "string" ? result : fail(start, result.reason!);
  }

  function appendPending(text: string, start: number): void {
    if (pendingFixedValue.length === 0) pendingStart = start;
    if (text) pendingFixedValue.push(text);
  }

  function addFixedText(text: string, start: number, modifier: Modifier): void {
    if (!text) return;
    const value = encode(text, start);
    const type = PartType.FixedText;
    parts.push({ type, value, modifier, name: "", prefix: "", suffix: "", index: start });
  }

  /** https://urlpattern.spec.whatwg.org/#maybe-add-a-part-from-the-pending-fixed-value */
  function maybeAddPartFromPendingFixedValue(): void {
    addFixedText(pendingFixedValue.join(""), pendingStart, Modifier.None);
    pendingFixedValue = [];
  }

  /** https://urlpattern.spec.whatwg.org/#add-a-part, for the part whose text begins at `start`. */
  function addPart(
    start: number,
    prefix: string,
    nameToken: Token | undefined,
    regexpOrWildcard: Token | undefined,
    suffix: string,
  ): void {
    const modifier = consumeModifier();
    const token = regexpOrWildcard || nameToken;
    if (!token && modifier === Modifier.None) return appendPending(prefix, start);
    maybeAddPartFromPendingFixedValue();
    if (!token) return addFixedText(prefix, start, modifier);

    let value = token.value;
    if (token.type === TokenType.Name) value = options.segmentWildcardRegexp;
    if (token.type === TokenType.Asterisk) value = FULL_WILDCARD_REGEXP;
    let type = PartType.Regexp;
    if (value === options.segmentWildcardRegexp) type = PartType.SegmentWildcard;
    if (value === FULL_WILDCARD_REGEXP) type = PartType.FullWildcard;

    const name = nameToken ? nameToken.value : String(nextNumericName++);
    // https://urlpattern.spec.whatwg.org/#is-a-duplicate-name
    if (names[`:${name}`]) fail(nameToken!.index, `the name "${name}" is used twice`);
    names[`:${name}`] = true;

    prefix = encode(prefix, start);
    suffix = encode(suffix, start);
    parts.push({ type, value, modifier, name, prefix, suffix, index: token.index });
  }

  for (;;) {
    const start = tokens[index].index;
    const charToken = tryToConsume(TokenType.Char);
    const nameToken = tryToConsume(TokenType.Name);
    const regexpOrWildcard = tryToConsumeRegexpOrWildcard(nameToken);
    if (nameToken || regexpOrWildcard) {
      const prefix = charToken ? charToken.value : "";
      const isPrefix = prefix === options.prefix;
      if (!isPrefix) appendPending(prefix, start);
      addPart(start, isPrefix ? prefix : "", nameToken, regexpOrWildcard, "");
      continue;
    }

    const fixedToken = charToken || tryToConsume(TokenType.EscapedChar);
    if (fixedToken) {
      appendPending(fixedToken.value, start);
      continue;
    }

    if (tryToConsume(TokenType.Open)) {
      const prefix = consumeText();
      const nameToken = tryToConsume(TokenType.Name);
      const regexpOrWildcard = tryToConsumeRegexpOrWildcard(nameToken);
      const suffix = consumeText();
      if (!tryToConsume(TokenType.Close))
        fail(tokens[index].index, `expected "}" to close the "{" at index ${start}`);
      addPart(start, prefix, nameToken, regexpOrWildcard, suffix);
      continue;
    }

    maybeAddPartFromPendingFixedValue();
    if (tryToConsume(TokenType.End)) return parts;
    fail(start, `"${input[start]}" needs a group before it, or "\\" to be text`);
  }
}
