// The syntax that means the same, for ASCII input, with and without the flag `v`. All else is refused:
// what needs the flag, and what the flag forbids.

// MuJS allows one expression 16 character classes, so these three cannot be one.

/** An escape for one character. A surrogate is left out, since the flag would pair it. */
const CHARACTER_ESCAPE =
  /\\(?:[fnrtv.+*?^${}()\[\]|/\\]|c[A-Za-z]|0(?!\d)|x[\dA-Fa-f]{2}|u(?![Dd][89A-Fa-f])[\dA-Fa-f]{4})/g;

/**
 * A class with no set operation and no class inside it. The flag reserves brackets and doubled
 * punctuation there, and allows more escapes. The two long alternatives are the ends of a range.
 */
const SIMPLE_CLASS =
  /\[(?:\^|(?!\^))(?:\\[DSWdsw]|(?:\\[b!#%&,:->@`~-]|(?!([!#-&*-.:-@^`~])\1)[^{}()\[\]|/\\-])(?:-(?:\\[b!#%&,:->@`~-]|(?!([!#-&*-.:-@^`~])\2)[^{}()\[\]|/\\-]))?)*\]/g;

/**
 * The start of a group. Or else another escape or a character that can stand alone, with its quantifier.
 * Failing those, all that is left.
 */
const TOKEN =
  /\((?:(?!\?)|\?(?::|<?[=!]|<(?!\d)[\w$]+>))|(?:\\(?:[BDSWbdsw]|[1-9]\d*)|[^{}(\[\]\\])(?:(?:[*+?]|\{\d+,?\d*\})\??)?|[\w\W]+/g;

/** Stands for a simple class. An expression is ASCII, so it has none of its own. */
const CLASS = "\xff";

/** An escape or a class that only the flag can read. */
const NEEDS_FLAG = /^(?:\[[^\]]*)?(?:\\[Pkpq]|\\u[{Dd]|--|&&|\xff)/;

/** A token whose quantifier follows an assertion, a "|" or nothing. goja would let some pass. */
const NOTHING_TO_REPEAT = /^(?:[*+?]|(?:[$^|]|\\[Bb]).)/;

const LACKS_FLAG = 'needs the "v" flag, which this engine lacks';

const STARTED_BY: Record<string, string> = { "[": "class", "\\": "escape", "(": "group" };

/**
 * The tokens of a source that ends in "$". They show only its structure: each class and each escape
 * for one character has become a letter.
 */
export function tokenizeRegexp(source: string, ignoreCase: boolean): string[] {
  const tokens = source
    .replace(CHARACTER_ESCAPE, (escape) => {
      // Only the flag takes the Kelvin sign for a "k", and the long s for an "s".
      if (ignoreCase && /^.u(?!00)/.test(escape))
        throw new Error(`to ignore case above \\u00ff ${LACKS_FLAG}`);
      return "a";
    })
    .replace(SIMPLE_CLASS, CLASS)
    .match(TOKEN)!;
  const rest = tokens.pop()!;
  if (tokens.some((token) => NOTHING_TO_REPEAT.test(token))) throw new Error("nothing to repeat");
  if (rest === "$") return tokens;
  throw new Error(
    NEEDS_FLAG.test(rest)
      ? `a class or an escape ${LACKS_FLAG}`
      : `invalid ${STARTED_BY[rest[0]] || "bracket"}`,
  );
}
