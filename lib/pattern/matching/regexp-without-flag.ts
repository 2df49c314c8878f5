// Runs an expression without the flag `v`, if that changes nothing for ASCII input.

import type { Matcher } from "./backtracker.js";
import { findFault } from "./regexp-faults.js";
import { isLookaround, readStructure } from "./regexp-groups.js";
import { tokenizeRegexp } from "./regexp-tokens.js";

/** MuJS takes "\x2e" for a bare ".", and so for all of the syntax. It reads "\." rightly. */
function respellPunctuation(source: string): string {
  return source.replace(/\\(?:(?:x|u00)([\dA-Fa-f]{2})|.)/g, (escape, hex?: string) => {
    const c = hex ? String.fromCharCode(parseInt(hex, 16)) : "";
    return /[$()*+.?\[\\\]^{|}-]/.test(c) ? `\\${c}` : escape;
  });
}

/**
 * Leaves out what has no effect and troubles some engine. A pattern never reads the names of groups. A
 * backreference inside its own group matches the empty string, but on Hermes it matches what that group held
 * before it backtracked.
 */
function simplify(source: string, references: number[]): string {
  let index = 0;
  return source.replace(/\\[1-9]\d*|\\.|\(\?<[\w$]+>/g, (text) => {
    if (text[0] === "(") return "(";
    return /^.[1-9]/.test(text) && references[index++] === 0 ? "(?:)" : text;
  });
}

/** Throws an error that gives the cause, if it cannot be done. */
export function compileWithoutFlag(source: string, ignoreCase: boolean): Matcher {
  const structure = readStructure(tokenizeRegexp(source, ignoreCase));
  const { groups, references } = structure;
  const captures = groups.filter((group) => group.capture);
  // Only the flag forbids these two.
  if (references.some((capture) => capture > captures.length))
    throw new Error("a backreference to no group");
  if (groups.some((group) => group.quantifier && isLookaround(group)))
    throw new Error("a quantifier on a lookaround");
  const plain = respellPunctuation(simplify(source, references));
  const fault = findFault(plain, structure);
  if (fault) throw new Error(`this engine cannot match ${fault}`);

  const regexp = new RegExp(plain, ignoreCase ? "i" : "");
  return (input) => {
    const result = regexp.exec(input);
    // On MuJS, "" for a group that cannot be empty means that it took no part.
    return (
      result &&
      result.slice(1).map((text, i) => (text || captures[i].canBeEmpty ? text : undefined))
    );
  };
}
