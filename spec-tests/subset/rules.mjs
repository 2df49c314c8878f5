// The regular expressions and strings that every engine reads alike. docs/engines.md has the list.

import { RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";

/** ES5's own grammar, without what engines add to it, such as a bare "]" or the escape "\a". */
const parser = new RegExpParser({ ecmaVersion: 5, strict: true });

const isAtEdge = (node, { elements }) => node === elements[0] || node === elements.at(-1);
const hasFoldedLetter = (min, max) =>
  [..."IKSiks"].some((letter) => min <= letter.charCodeAt(0) && letter.charCodeAt(0) <= max);

function canBeEmpty(node) {
  if (node.type === "Assertion" || node.type === "Backreference") return true;
  if (node.type === "Quantifier") return node.min === 0 || canBeEmpty(node.element);
  return Boolean(node.alternatives?.some(({ elements }) => elements.every(canBeEmpty)));
}

function countClasses(node) {
  if (node.type === "CharacterClass") return 1;
  if (node.type === "CharacterSet") return node.kind === "any" ? 0 : 1;
  const children = node.alternatives ?? node.elements ?? (node.element ? [node.element] : []);
  return children.reduce((sum, child) => sum + countClasses(child), 0);
}

/**
 * Each rule finds one thing that the subset leaves out. It has a test for each type of node that can
 * show it, which is given the node and the pattern's flags.
 */
const PATTERN_RULES = {
  // goja takes "-[" for a subtraction, and like njs "[:" for the start of a POSIX class.
  'a bare "[" in a class': {
    Character: (node) => node.raw === "[",
  },
  // goja reads neither "[+-\-]" nor "[\--0]" as a range.
  'a "-" that could be part of a range': {
    CharacterClassRange: ({ min, max }) => min.value === 0x2d || max.value === 0x2d,
    Character: (node) =>
      node.raw === "-" && node.parent.type === "CharacterClass" && !isAtEdge(node, node.parent),
  },
  // njs takes "[:a:]" and "[.a.]" for POSIX's. Where classes can nest, "&&" is an intersection.
  "a class that reads as another notation": {
    CharacterClass: ({ raw }) => /^\[([:.=]).*\1\]$|&&|~~|\|\|/.test(raw),
  },
  // goja and njs take its "]" for a member.
  "an empty class": {
    CharacterClass: ({ elements }) => elements.length === 0,
  },
  // XS then leaves out none of the range that starts there.
  "a negated class with NUL": {
    CharacterClass: ({ negate, elements }) =>
      negate && elements.some((member) => member.negate || (member.min ?? member).value === 0),
  },
  // MuJS reads "\x2e" as it reads ".".
  "a numeric escape for punctuation": {
    Character: ({ raw, value }) =>
      /^\\[xu]/.test(raw) && /[$()*+\-.?[\\\]^{|}]/.test(String.fromCharCode(value)),
  },
  // Engines disagree on what is white space, and njs's "\v" is all vertical space.
  "\\s, \\S or \\v": {
    CharacterSet: ({ kind }) => kind === "space",
    Character: ({ raw }) => raw === "\\v",
  },
  // It matches U+2028 on goja, and a carriage return on njs.
  'a "." for any character': {
    CharacterSet: ({ kind }) => kind === "any",
  },
  // goja counts "é" as part of a word.
  "a word boundary": {
    Assertion: ({ kind }) => kind === "word",
  },
  // goja and njs then match U+0130 (İ), U+212A (the Kelvin sign) or U+017F (ſ) too.
  'the flag i with an "i", a "k", an "s" or a letter beyond ASCII': {
    Character: ({ value }, flags) =>
      flags.includes("i") && (value > 0x7f || hasFoldedLetter(value, value)),
    CharacterClassRange: ({ min, max }, flags) =>
      flags.includes("i") && hasFoldedLetter(min.value, max.value),
    CharacterSet: ({ kind }, flags) => flags.includes("i") && kind === "word",
  },
  // goja splits a pair that such a pattern should match, or in older releases sees no surrogates.
  "a surrogate": {
    Character: ({ value }) => value >= 0xd800 && value <= 0xdfff,
  },
  // Engines disagree on one whose group took no part.
  "a backreference": {
    Backreference: () => true,
  },
  // Duktape and MuJS refuse it, or let it match nothing once more.
  "a quantifier on what can be empty": {
    Quantifier: ({ element }) => canBeEmpty(element),
  },
  // These are MuJS's limits. It counts "\d" as a class.
  "a count above 254, more than 31 members in a class, or more than 16 classes": {
    Pattern: (node) => countClasses(node) > 16,
    Quantifier: ({ min, max }) => (max === Infinity ? min : max) > 254,
    CharacterClass: ({ elements }) => elements.length > 31,
  },
};

/** The library uses the flags y and v only after it has tried them out. */
const FLAGS = /^[givy]*$/;

/** Each node of a pattern. It throws if the pattern is not ES5's. */
export function nodesOf(source) {
  const nodes = [];
  const everyHandler = new Proxy(
    {},
    { get: (_, name) => (name.endsWith("Enter") ? (node) => nodes.push(node) : undefined) },
  );
  visitRegExpAST(parser.parsePattern(source), everyHandler);
  return nodes;
}

/** The names of the rules that a regular expression breaks. */
export function faultsOfPattern({ source, flags }) {
  if (!FLAGS.test(flags)) return ["a flag other than g, i, v and y"];
  let nodes;
  try {
    nodes = nodesOf(source);
  } catch (error) {
    if (error instanceof SyntaxError) return ["syntax that is not ES5's"];
    throw error;
  }
  return Object.keys(PATTERN_RULES).filter((name) =>
    nodes.some((node) => PATTERN_RULES[name][node.type]?.(node, flags)),
  );
}

/** Each test is given a string as it is spelled, and its value. */
const STRING_RULES = {
  // MuJS needs ASCII, and a page may be served with the wrong charset.
  "a character that is not ASCII": ({ raw }) => /[^\t\n -~]/.test(raw),
  "an escape that is not ES5's": ({ raw }) =>
    /\\(?![\\'"`$/bfnrt]|0(?!\d)|x[\da-f]{2}|u[\da-f]{4})/i.test(raw.replaceAll("\\\\", "")),
  // A minifier respells a pair as "\u{…}", which ES5 lacks, and goja crashes on "\u{10FFFF}".
  // njs cannot hold a surrogate that is alone.
  "a surrogate": ({ value }) => /[\ud800-\udfff]/.test(value),
};

/** The names of the rules that a string breaks. */
export function faultsOfString(string) {
  return Object.keys(STRING_RULES).filter((name) => STRING_RULES[name](string));
}
