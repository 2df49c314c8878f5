// Where engines that lack the flag `v` match wrongly. Each is known by trying one of its faults.
//
//     Duktape, MuJS   They are lax: they let a quantified group match nothing. MuJS also gives ""
//                     for a group that took no part.
//     Hermes          It loses the count of a loop within another when it backtracks, and never
//                     leaves a lazy one that matches nothing.
//     goja            It is lax too. It has two matchers: the one for expressions with a lookahead
//                     takes "\-" for no end of a range, and in older releases the other misreads "[]".
//     XS              It is lax too, and cannot negate a class that holds NUL.
//     njs             Its expressions are PCRE's, which differ in too many ways to list.

import type { Group, Structure } from "./regexp-groups.js";

const NEGATED_CLASS_WITH_NUL = /\[\^(?:\\.|[^\\\]])*\\(?:[0DSW]|x00|u0000)/;

/** False also if the engine cannot read the expression. */
export function matches(source: string, input: string, flags?: string): boolean {
  try {
    return new RegExp(source, flags).test(input);
  } catch {
    return false;
  }
}

function isLax(): boolean {
  return /(a*)?/.exec("")![1] !== undefined;
}

function findFaultIn(group: Group, names: string[]): string | undefined {
  const { opener, quantifier, canBeEmpty } = group;
  if (names.indexOf(opener) >= 0) return "a name that is used twice";
  if (/<[=!]/.test(opener) && !matches("(?<=)", "")) return "a lookbehind";
  if (isLax()) {
    // A named group can shift a capture from inside an expression into the result.
    if (names.length > 0 && opener === "(") return "a group after a named one";
    if (quantifier && (canBeEmpty || group.hasEmptyCapture))
      return "a quantifier on a group that can be empty";
  }
  if (/^[*+{]/.test(quantifier) && !matches("(?:(?:a+){2}){2}", "aaaa")) {
    if (group.hasLoop) return "a quantifier on a group inside a repeated one";
    if (canBeEmpty && /\?/.test(quantifier))
      return "a lazy quantifier on a group that can be empty";
  }
}

/** What this engine cannot match in an expression, if anything. */
export function findFault(source: string, { groups, references }: Structure): string | undefined {
  if (matches("\\Aa", "a")) return "an expression as JavaScript does";
  if (references.length > 0 && isLax()) return "a backreference";
  if (/\\--|-\\-/.test(source) && !matches("(?=,)[+-\\-]", ","))
    return 'a range that starts or ends with "-"';
  if (/\[\]/.test(source) && matches("[]", "z")) return "an empty class";
  if (matches("[^\\0-a]", "a") && NEGATED_CLASS_WITH_NUL.test(source))
    return "a negated class that holds NUL";
  const names: string[] = [];
  for (const group of groups) {
    const fault = findFaultIn(group, names);
    if (fault) return fault;
    if (/>/.test(group.opener)) names.push(group.opener);
  }
}
