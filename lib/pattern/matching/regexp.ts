// Matches parts that have a regular expression of the user's own, on the engine's.

import { Length } from "../../infra/tuning.js";
import type { Fail } from "../errors.js";
import { isRepeated, Modifier, PartType, type Part } from "../syntax/parts.js";
import type { Matcher } from "./backtracker.js";
import { matches } from "./regexp-faults.js";
import { compileWithoutFlag } from "./regexp-without-flag.js";

/** https://urlpattern.spec.whatwg.org/#escape-a-regexp-string */
function escapeRegexpString(input: string): string {
  return input.replace(/[.+*?^${}()\[\]|/\\]/g, "\\$&");
}

/** https://urlpattern.spec.whatwg.org/#generate-a-regular-expression-and-name-list, for one part. */
function sourceOfPart({ type, value, modifier, prefix, suffix }: Part): string {
  if (type === PartType.FixedText) {
    const text = escapeRegexpString(value);
    return modifier === Modifier.None ? text : `(?:${text})${modifier}`;
  }
  if (!prefix && !suffix)
    return isRepeated(modifier) ? `((?:${value})${modifier})` : `(${value})${modifier}`;

  const before = escapeRegexpString(prefix);
  const after = escapeRegexpString(suffix);
  if (!isRepeated(modifier)) return `(?:${before}(${value})${after})${modifier}`;
  const optional = modifier === Modifier.ZeroOrMore ? "?" : "";
  return `(?:${before}((?:${value})(?:${after}${before}(?:${value}))*)${after})${optional}`;
}

/**
 * The flag `v` has faults on Node 20. "[^]+" matches one character, and a negated class in a loop
 * loses its negation unless it is inside another class. A set operation does not ignore case.
 */
function mendForNode20(source: string, ignoreCase: boolean): string {
  let depth = 0;
  return source.replace(/\\.|\[\^\]|[\[\]]|--|&&/g, (token) => {
    if (token === "[^]") return "[\\s\\S]";
    if (token === "[" || token === "]") {
      depth += token === "[" ? 1 : -1;
      return token + token;
    }
    if (ignoreCase && depth > 0 && token[0] !== "\\")
      throw new Error(`this engine cannot ignore case with "${token}"`);
    return token;
  });
}

const HAS_FLAG = /*#__PURE__*/ matches("", "", "v");

/** Node 20 fails this by its "[^]+", and QuickJS because it refuses a "-" outside a class. */
const HAS_SOUND_FLAG = /*#__PURE__*/ matches("^[^]+-", "ab-", "v");

function compile(source: string, ignoreCase: boolean): Matcher {
  if (!HAS_SOUND_FLAG) {
    try {
      return compileWithoutFlag(source, ignoreCase);
    } catch (error) {
      if (!HAS_FLAG) throw error;
      source = mendForNode20(source, ignoreCase);
    }
  }
  const regexp = new RegExp(source, ignoreCase ? "vi" : "v");
  return (input) => {
    const result = regexp.exec(input);
    return result && result.slice(1);
  };
}

/** The matcher, or what is wrong with the expression. */
function tryToCompile(parts: Part[], ignoreCase: boolean): Matcher | string {
  const source = `^${parts.map(sourceOfPart).join("")}$`;
  try {
    const matcher = compile(source, ignoreCase);
    // V8 finds that an expression is too large only when it first runs it.
    if (source.length > Length.Long) matcher("");
    return matcher;
  } catch (error) {
    // MuJS throws a string when its stack is full.
    const message = (error as Error).message || String(error);
    // An engine's message may first quote the whole expression, which the user did not write.
    return message.split(": ").pop()!;
  }
}

export function compileRegexp(parts: Part[], ignoreCase: boolean, fail: Fail): Matcher {
  const result = tryToCompile(parts, ignoreCase);
  if (typeof result !== "string") return result;

  // No engine says where the fault is. It is in the first part with which compiling fails that way.
  let low = 0;
  for (let high = parts.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (tryToCompile(parts.slice(0, middle + 1), ignoreCase) === result) high = middle;
    else low = middle + 1;
  }
  return fail(parts[low].index, `the regular expression is refused: ${result}`);
}
