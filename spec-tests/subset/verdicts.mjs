// Holds an inventory to the rules, but for the few places that have a reason to break one.

import { faultsOfPattern, faultsOfString } from "./rules.mjs";

/** Each names a folder or a file, and the rule that it may break. With no rule it may break all. */
export const EXCEPTIONS = [
  // These try out the engine's faults, to refuse a user's expression that would meet one.
  { place: "lib/pattern/matching/regexp-faults.ts" },
  // These read only a user's expression or a canonical component, which are ASCII.
  { place: "lib/pattern/matching/", rule: 'a "." for any character' },
  // Its group always takes part, just before it.
  { place: "lib/pattern/matching/regexp-tokens.ts", rule: "a backreference" },
];

/** Each rule that something in an inventory breaks, with the exception that allows it, if any. */
export function findingsOf({ patterns = [], strings = [] }) {
  const find = (item, text, rules) =>
    rules.map((rule) => {
      const place = item.place();
      const exception = EXCEPTIONS.find(
        (each) => place.startsWith(each.place) && (each.rule ?? rule) === rule,
      );
      return { message: `${place}: ${text} has ${rule}`, exception };
    });
  return [
    ...patterns.flatMap((each) =>
      find(each, `/${each.source}/${each.flags}`, faultsOfPattern(each)),
    ),
    ...strings.flatMap((each) => find(each, each.raw.slice(0, 80), faultsOfString(each))),
  ];
}

/** A message for each thing in an inventory that lies outside the subset. */
export function outsideSubset(inventory) {
  const findings = findingsOf(inventory).filter(({ exception }) => !exception);
  return [...new Set(findings.map(({ message }) => message))].sort();
}
