// Text that the parser leaves as it is, in a URL of any scheme.

import { runMatching, runOf, skip, STICKY, type Run } from "../../infra/run.js";
import { Length } from "../../infra/tuning.js";
import {
  classOutside,
  FRAGMENT_SET,
  PATH_SET,
  SPECIAL_QUERY_SET,
} from "../../percent-encoding/encode-sets.js";

/** Among the engines that lack the sticky flag, MuJS takes one of 1,024 stack frames for each character. */
export const MAX_LENGTH = STICKY ? Length.Huge : 400;

/** A class for what stays as it is in a segment. "\" may be a slash, and "|" the end of a drive letter. */
function inSegment(): string {
  return classOutside(PATH_SET, "/\\|");
}

/** A pattern for segments. It stops at a character that is not plain, or at the "/" before a dot segment. */
export function plainSegments(): string {
  const units = inSegment();
  return `(?:/(?!\\.\\.?(?![${units}])|\\.?%2[Ee])[${units}]*)*`;
}

function plainPath(): Run {
  const units = inSegment();
  return runMatching(`[${units}]*${plainSegments()}`, `[^${units}/]|/(?:\\.|%2[Ee])`);
}

function plainTail(): Run {
  const query = classOutside(SPECIAL_QUERY_SET);
  const both = classOutside(SPECIAL_QUERY_SET, FRAGMENT_SET.members);
  return runMatching(`[${query}]*(?:#[${classOutside(FRAGMENT_SET)}]*)?`, `[^${both}#]`);
}

/** As `plainSegments`, from anywhere in a segment. */
export const PLAIN_PATH = /*#__PURE__*/ plainPath();
export const PLAIN_QUERY = /*#__PURE__*/ runOf(/*#__PURE__*/ classOutside(SPECIAL_QUERY_SET));
export const PLAIN_FRAGMENT = /*#__PURE__*/ runOf(/*#__PURE__*/ classOutside(FRAGMENT_SET));
/** All that follows the path, with its "?" and "#". */
export const PLAIN_TAIL = /*#__PURE__*/ plainTail();

export function isPlain(input: string, run: Run): boolean {
  return input.length <= MAX_LENGTH && skip(input, 0, run) === input.length;
}
