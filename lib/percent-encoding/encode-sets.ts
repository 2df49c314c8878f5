// https://url.spec.whatwg.org/#percent-encode-set

import { runOf, type Run } from "../infra/run.js";

/** Every set holds the C0 controls and all code points above U+007E (~). */
export interface PercentEncodeSet {
  /** The printable ASCII members. */
  readonly members: string;
  /** Finds the first member in a string, or a place before it. */
  readonly pattern: RegExp;
  /** Whether each ASCII code point is a member. */
  readonly has: readonly boolean[];
}

function isMember(c: number, members: string): boolean {
  return c < 0x20 || c > 0x7e || members.indexOf(String.fromCharCode(c)) >= 0;
}

/**
 * The inside of a character class that matches what is not in a set with these printable members. No
 * class could list the set itself: on Qt and njs, a range up to U+FFFF leaves out the emoji.
 */
export function classOutside(members: string): string {
  let ranges = "";
  for (let c = 0x20, isInRange = false; c < 0x80; c++) {
    if (isMember(c, members) !== isInRange) continue;
    ranges += isInRange ? `-\\x${(c - 1).toString(16)}` : `\\x${c.toString(16)}`;
    isInRange = !isInRange;
  }
  return ranges;
}

/** A run of what is neither in `set` nor among `others`. */
export function runOutside(set: PercentEncodeSet, others: string): Run {
  return runOf(classOutside(set.members + others));
}

function extend(parent: PercentEncodeSet | null, additions: string): PercentEncodeSet {
  const members = (parent ? parent.members : "") + additions;
  const has: boolean[] = [];
  for (let c = 0; c < 0x80; c++) has.push(isMember(c, members));
  return { members, pattern: new RegExp(`[^${classOutside(members)}]`), has };
}

export const C0_CONTROL_SET = /*#__PURE__*/ extend(null, "");
export const FRAGMENT_SET = /*#__PURE__*/ extend(C0_CONTROL_SET, ' "<>`');
export const QUERY_SET = /*#__PURE__*/ extend(C0_CONTROL_SET, ' "#<>');
export const SPECIAL_QUERY_SET = /*#__PURE__*/ extend(QUERY_SET, "'");
export const PATH_SET = /*#__PURE__*/ extend(QUERY_SET, "?^`{}");
export const USERINFO_SET = /*#__PURE__*/ extend(PATH_SET, "/:;=@[\\]|");
const COMPONENT_SET = /*#__PURE__*/ extend(USERINFO_SET, "$%&+,");
export const URLENCODED_SET = /*#__PURE__*/ extend(COMPONENT_SET, "!'()~");
