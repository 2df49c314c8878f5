// For engines that lack the flag `v`. An expression runs there without the flag if that changes
// nothing for ASCII input. All else is refused: what needs the flag, and what the flag forbids.

import type { Matcher } from "./backtracker.js";

/** An escape for one character. A surrogate is left out, since the flag would pair it. */
const CHARACTER_ESCAPE =
  "\\\\(?:[fnrtv^$\\\\.*+?()[\\]{}|/]|c[A-Za-z]|0(?!\\d)|(?:x|u(?![dD][89a-fA-F])[\\da-fA-F]{2})[\\da-fA-F]{2})";

/** In a class, the flag reserves brackets and doubled punctuation, and allows more escapes. */
const CLASS_CHARACTER =
  `(?:${CHARACTER_ESCAPE}|\\\\[b&!#%,:;<=>@\`~-]|` +
  "(?!&&|!!|##|\\$\\$|%%|\\*\\*|\\+\\+|,,|\\.\\.|::|;;|<<|==|>>|\\?\\?|@@|\\^\\^|``|~~)[^()[\\]{}/\\\\|-])";

const TOKEN_SOURCE =
  // A class with no set operation and no class inside it.
  `\\[(?:\\^|(?!\\^))(?:\\\\[dDsSwW]|${CLASS_CHARACTER}(?:-${CLASS_CHARACTER})?)*\\]|` +
  // The start of a group: plain, named, not capturing, or a lookaround.
  "\\((?!\\?)|\\(\\?(?:<[A-Za-z_$][\\w$]*>|:|<?[=!])|" +
  // A class escape, a word boundary, a backreference, or another escape.
  `\\\\(?:[dDsSwWbB]|[1-9]\\d*)|${CHARACTER_ESCAPE}|` +
  // A count, or any other character that stands alone.
  "\\{\\d+(?:,\\d*)?\\}|[^\\\\[\\]{}(]";

const NEEDS_FLAG = 'is invalid or needs the "v" flag, which this engine lacks';
const UNRELIABLE = 'needs the "v" flag: this engine lacks it, and would get the groups wrong';

interface Group {
  readonly opener: string;
  /** The number of its capture, or 0. */
  readonly capture: number;
  /** Its source without the assertions, which is enough to tell whether it can match nothing. */
  body: string;
  holdsEmptyCapture?: boolean;
}

/**
 * The matcher, or what is wrong with the expression.
 *
 * Duktape and MuJS are lax: they let a quantified group match nothing, and MuJS gives "" for a
 * group that took no part. That "" is mended where it cannot be a match, and the rest is refused.
 */
export function compileWithoutFlag(source: string, ignoreCase: boolean): Matcher | string {
  const tokens = source.match(new RegExp(TOKEN_SOURCE, "g"))!;
  if (tokens.join("") !== source) return NEEDS_FLAG;

  const isLax = /(a*)?/.exec("")![1] !== undefined;
  const enclosing: Group[] = [];
  const namedOpeners: string[] = [];
  const canBeEmpty: boolean[] = [];
  let group: Group = { opener: "", capture: 0, body: "" };
  let captureCount = 0;
  let highestReference = 0;

  try {
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      // Only the flag takes the Kelvin sign for a "k", and the long s for an "s".
      if (ignoreCase && /\\u(?!00)/.test(token)) return NEEDS_FLAG;

      if (token[0] === "(") {
        // A named group can shift a capture from inside an expression into the result.
        if (isLax && token === "(" && namedOpeners.length > 0) return UNRELIABLE;
        if (token.slice(-1) === ">") {
          if (namedOpeners.indexOf(token) >= 0) return NEEDS_FLAG;
          // A pattern never reads these names, so the engine need not know them.
          namedOpeners.push(token);
          tokens[i] = "(";
        }
        enclosing.push(group);
        group = { opener: token, capture: tokens[i] === "(" ? ++captureCount : 0, body: "" };
      } else if (token === ")") {
        const { opener, capture, body } = group;
        const isLookaround = /[=!]/.test(opener);
        const isQuantified = /^[*+?{]/.test(tokens[i + 1]);
        if (isLookaround && isQuantified) return NEEDS_FLAG;

        const isEmpty = isLax && new RegExp(body).test("");
        const holdsEmptyCapture = group.holdsEmptyCapture || (isEmpty && capture > 0);
        if (isQuantified && (isEmpty || holdsEmptyCapture)) return UNRELIABLE;
        canBeEmpty[capture] = isEmpty;
        group = enclosing.pop()!;
        group.holdsEmptyCapture ||= holdsEmptyCapture;
        if (!isLookaround) group.body += `(?:${body})`;
      } else if (/^\\[1-9]/.test(token)) {
        if (isLax) return UNRELIABLE;
        highestReference = Math.max(highestReference, +token.slice(1));
      } else if (!/^\\b/i.test(token)) {
        group.body += token;
      }
    }
    // Without the flag, a reference to no group is an octal escape.
    if (highestReference > captureCount) return NEEDS_FLAG;

    const regexp = new RegExp(tokens.join(""), ignoreCase ? "i" : "");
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
