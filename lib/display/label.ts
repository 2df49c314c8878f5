// Judges one label by Unicode Security Mechanisms: https://www.unicode.org/reports/tr39/

import { reader } from "../idna/packing.js";
import { fromCodePoints } from "../infra/strings.js";
import { readAscending } from "./ascending.js";
import { passesForASCII } from "./lookalikes.js";
import { hasSuspectMark } from "./marks.js";
import { hasFalsePunctuation } from "./punctuation.js";
import { isHighlyRestrictive, scriptsOf } from "./scripts.js";
import { Scripts, ZERO_GAPS } from "./tables.generated.js";
import type { TopLevel } from "./top-level.js";
import type { HostWarningCode } from "./warnings.js";

/** The first of each system's ten digits. */
let zeros: number[] | undefined;

/** https://www.unicode.org/reports/tr39/#Mixed_Number_Detection */
function mixesNumbers(label: readonly number[]): boolean {
  zeros ||= readAscending(reader(ZERO_GAPS));
  return zeros.filter((zero) => label.some((c) => c >= zero && c <= zero + 9)).length > 1;
}

/** What is wrong with an international label that is valid. */
export function faultsOf(
  label: readonly number[],
  topLevel: TopLevel,
  isFirst: boolean,
): HostWarningCode[] {
  const faults: HostWarningCode[] = [];
  const allowed = label.filter((c) => scriptsOf(c) !== Scripts.None);
  const isInProfile = allowed.length === label.length;
  if (!isInProfile) faults.push("restricted-character");
  if (!isHighlyRestrictive(allowed)) faults.push("mixed-scripts");
  else if (isInProfile && passesForASCII(label, topLevel)) faults.push("ascii-lookalike");
  if (mixesNumbers(label)) faults.push("mixed-digits");
  if (hasSuspectMark(label)) faults.push("repeated-mark");
  if (hasFalsePunctuation(fromCodePoints(label), topLevel, isFirst))
    faults.push("punctuation-lookalike");
  return faults;
}
