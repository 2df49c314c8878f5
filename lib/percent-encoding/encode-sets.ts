// https://url.spec.whatwg.org/#percent-encode-set

import { printableExcept } from "../infra/char-class.js";

/** Every set holds the C0 controls and all code points above U+007E (~). */
export interface PercentEncodeSet {
  /** The printable ASCII members. */
  readonly members: string;
  /** Finds the first member in a string, or a place before it. */
  readonly pattern: RegExp;
  /** Whether each ASCII code point is a member. */
  readonly has: readonly boolean[];
}

/** The inside of a character class for what is neither in `set` nor among `others`. */
export function classOutside(set: PercentEncodeSet, others?: string): string {
  return printableExcept(set.members + (others || ""));
}

function extend(parent: PercentEncodeSet | null, additions: string): PercentEncodeSet {
  const members = (parent ? parent.members : "") + additions;
  const pattern = new RegExp(`[^${printableExcept(members)}]`);
  const has: boolean[] = [];
  for (let c = 0; c < 0x80; c++)
    has.push(c < 0x20 || c > 0x7e || members.indexOf(String.fromCharCode(c)) >= 0);
  return { members, pattern, has };
}

/** https://url.spec.whatwg.org/#c0-control-percent-encode-set */
export const C0_CONTROL_SET = /*#__PURE__*/ extend(null, "");
/** https://url.spec.whatwg.org/#fragment-percent-encode-set */
export const FRAGMENT_SET = /*#__PURE__*/ extend(C0_CONTROL_SET, ' "<>`');
/** https://url.spec.whatwg.org/#query-percent-encode-set */
export const QUERY_SET = /*#__PURE__*/ extend(C0_CONTROL_SET, ' "#<>');
/** https://url.spec.whatwg.org/#special-query-percent-encode-set */
export const SPECIAL_QUERY_SET = /*#__PURE__*/ extend(QUERY_SET, "'");
/** https://url.spec.whatwg.org/#path-percent-encode-set */
export const PATH_SET = /*#__PURE__*/ extend(QUERY_SET, "?^`{}");
/** https://url.spec.whatwg.org/#userinfo-percent-encode-set */
export const USERINFO_SET = /*#__PURE__*/ extend(PATH_SET, "/:;=@[\\]|");
/** https://url.spec.whatwg.org/#component-percent-encode-set */
const COMPONENT_SET = /*#__PURE__*/ extend(USERINFO_SET, "$%&+,");
/** https://url.spec.whatwg.org/#application-x-www-form-urlencoded-percent-encode-set */
export const URLENCODED_SET = /*#__PURE__*/ extend(COMPONENT_SET, "!'()~");
