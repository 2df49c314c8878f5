// Matches parts that have a regular expression of the user's own, on the engine's.

import type { Fail } from "../errors.js";
import { isRepeated, Modifier, PartType, type Part } from "../syntax/parts.js";
import type { Matcher } from "./backtracker.js";
import { compileWithoutFlag } from "./regexp-without-flag.js";

/** https://urlpattern.spec.whatwg.org/#escape-a-regexp-string */
function escapeRegexpString(input: string): string {
  return input.replace(/[.+*?^${}()[\]|/\\]/g, "\\$&");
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
  return source.replace(/\\.|\[\^\]|[[\]]|--|&&/g, (token) => {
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

function matchesWithFlag(source: string, input: string): boolean {
  try {
    return new RegExp(source, "v").test(input);
  } catch {
    return false;
  }
}

const HAS_FLAG = /*#__PURE__*/ matchesWithFlag("", "");

/** Node 20 fails this by its "[^]+", and QuickJS because it refuses a "-" outside a class. */
const HAS_SOUND_FLAG = /*#__PURE__*/ matchesWithFlag("^[^]+-", "ab-");

/** The matcher, or what is wrong with the expression. */
function tryToCompile(parts: Part[], ignoreCase: boolean): Matcher | string {
  const source = `^${parts.map(sourceOfPart).join("")}$`;
  if (!HAS_SOUND_FLAG) {
    const result = compileWithoutFlag(source, ignoreCase);
    if (!HAS_FLAG || typeof result !== "string") return result;
  }
  try {
    const mended = HAS_SOUND_FLAG ? source : mendForNode20(source, ignoreCase);
    const regexp = new RegExp(mended, ignoreCase ? "vi" : "v");
    return (input) => {
      const result = regexp.exec(input);
      return result && result.slice(1);
    };
  } catch (error) {
    // An engine's message may first quote the whole expression, which the user did not write.
    return `is refused: ${(error as Error).message.replace(/.*: /, "")}`;
  }
}

export function compileRegexp(parts: Part[], ignoreCase: boolean, fail: Fail): Matcher {
  let result = tryToCompile(parts, ignoreCase);
  if (typeof result !== "string") return result;

  // No engine says where the fault is. It is in the first part with which compiling fails.
  let count = 0;
  do result = tryToCompile(parts.slice(0, ++count), ignoreCase);
  while (typeof result !== "string");
  return fail(parts[count - 1].index, `the regular expression ${result}`);
}
