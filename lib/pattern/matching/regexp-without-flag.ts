// Runs an expression without the flag `v`, if that changes nothing for ASCII input. All else is
// refused: what needs the flag, and what the flag forbids.

import type { Matcher } from "./backtracker.js";

// MuJS allows one expression 16 character classes, so these three cannot be one.

/** An escape for one character. A surrogate is left out, since the flag would pair it. */
const CHARACTER_ESCAPE =
  /\\(?:[fnrtv.+*?^${}()[\]|/\\]|c[A-Za-z]|0(?!\d)|x[\dA-Fa-f]{2}|u(?![Dd][89A-Fa-f])[\dA-Fa-f]{4})/g;

/**
 * A class with no set operation and no class inside it. The flag reserves brackets and doubled
 * punctuation there, and allows more escapes. The two long alternatives are the ends of a range.
 */
const SIMPLE_CLASS =
  /\[(?:\^|(?!\^))(?:\\[DSWdsw]|(?:\\[b!#%&,:->@`~-]|(?!([!#-&*-.:-@^`~])\1)[^{}()[\]|/\\-])(?:-(?:\\[b!#%&,:->@`~-]|(?!([!#-&*-.:-@^`~])\2)[^{}()[\]|/\\-]))?)*\]/g;

/** The start of a group, another escape, a count, or a character that can stand alone. */
const TOKEN =
  /\((?:(?!\?)|\?(?::|<?[=!]|<(?!\d)[\w$]+>))|\\(?:[BDSWbdsw]|[1-9]\d*)|\{\d+,?\d*\}|[^{}([\]\\]/g;

const NEEDS_FLAG = 'is invalid or needs the "v" flag, which this engine lacks';

interface Group {
  readonly opener: string;
  /** The number of its capture, or 0. */
  readonly capture: number;
  /** Its tokens without the assertions, which is enough to tell whether it can match nothing. */
  body: string;
  holdsEmptyCapture?: boolean;
  /** Whether it has a quantifier on what may be longer than one character. */
  holdsLoop?: boolean;
}

/**
 * The matcher, or what is wrong with the expression.
 *
 * Duktape and MuJS are lax: they let a quantified group match nothing, and MuJS gives "" for a
 * group that took no part. That "" is mended where it cannot be a match, and the rest is refused.
 *
 * Hermes has faulty loops: it loses the count of one within another when it backtracks, and never
 * leaves a lazy one that matches nothing. Those are refused too.
 */
export function compileWithoutFlag(source: string, ignoreCase: boolean): Matcher | string {
  // Only the flag takes the Kelvin sign for a "k", and the long s for an "s".
  if (ignoreCase && /\\u(?!00)/.test(source)) return NEEDS_FLAG;

  // For all that follows, whatever matches one character is as good as a letter.
  const outline = source.replace(CHARACTER_ESCAPE, "a").replace(SIMPLE_CLASS, "a");
  const tokens = outline.match(TOKEN)!;
  if (tokens.join("") !== outline) return NEEDS_FLAG;

  const isLax = /(a*)?/.exec("")![1] !== undefined;
  const hasFaultyLoops = !/(?:(?:a+){2}){2}/.test("aaaa");
  const enclosing: Group[] = [];
  const namedOpeners: string[] = [];
  const canBeEmpty: boolean[] = [];
  let group: Group = { opener: "", capture: 0, body: "" };
  let captureCount = 0;
  let highestReference = 0;

  try {
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      const isQuantified = /^[*+?{]/.test(tokens[i + 1]);
      if (token[0] === "(") {
        const isNamed = token.slice(-1) === ">";
        if (namedOpeners.indexOf(token) >= 0) return NEEDS_FLAG;
        // A named group can shift a capture from inside an expression into the result.
        if (isLax && token === "(" && namedOpeners.length > 0) return NEEDS_FLAG;
        if (isNamed) namedOpeners.push(token);
        enclosing.push(group);
        group = { opener: token, capture: isNamed || token === "(" ? ++captureCount : 0, body: "" };
      } else if (token === ")") {
        const { opener, capture, body, holdsLoop } = group;
        const isLookaround = /[=!]/.test(opener);
        const isEmpty = (isLax || hasFaultyLoops) && new RegExp(body).test("");
        const holdsEmptyCapture = group.holdsEmptyCapture || (isEmpty && capture > 0);
        if (isQuantified) {
          const isLoop = tokens[i + 1] !== "?";
          const isLazy = tokens[i + 2] === "?";
          if (isLookaround || (isLax && (isEmpty || holdsEmptyCapture))) return NEEDS_FLAG;
          if (hasFaultyLoops && isLoop && (holdsLoop || (isEmpty && isLazy))) return NEEDS_FLAG;
        }
        canBeEmpty[capture] = isEmpty;
        group = enclosing.pop()!;
        if (holdsEmptyCapture) group.holdsEmptyCapture = true;
        if (holdsLoop || isQuantified) group.holdsLoop = true;
        if (!isLookaround) group.body += `(?:${body})`;
      } else if (/^\\\d/.test(token)) {
        highestReference = Math.max(highestReference, +token.slice(1));
        if (isQuantified) group.holdsLoop = true;
      } else if (!/^\\b/i.test(token)) {
        group.body += token;
      }
    }
    // Without the flag, a reference to no group is an octal escape.
    if (highestReference > (isLax ? 0 : captureCount)) return NEEDS_FLAG;

    // A pattern never reads the names of groups, so the engine need not know them.
    const unnamed = source.replace(/\\.|\(\?<[\w$]+>/g, (text) => (text[0] === "(" ? "(" : text));
    const regexp = new RegExp(unnamed, ignoreCase ? "i" : "");
    return (input) => {
      const result = regexp.exec(input);
      return (
        result &&
        result.slice(1).map((text, i) => (isLax && !text && !canBeEmpty[i + 1] ? undefined : text))
      );
    };
  } catch {
    return NEEDS_FLAG;
  }
}
