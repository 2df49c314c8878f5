// Judges one label by Unicode Security Mechanisms: https://www.unicode.org/reports/tr39/

import { fromCodePoints } from "../infra/strings.js";
import { passesForASCII } from "./lookalikes.js";
import { repeatsMark } from "./marks.js";
import { hasFalsePunctuation } from "./punctuation.js";
import { isHighlyRestrictive, scriptsOf } from "./scripts.js";
import { Scripts, ZEROS } from "./tables.generated.js";
import type { HostWarningCode } from "./warnings.js";

/** https://www.unicode.org/reports/tr39/#Mixed_Number_Detection */
function mixesNumbers(label: readonly number[]): boolean {
  return ZEROS.filter((zero) => label.some((c) => c >= zero && c <= zero + 9)).length > 1;
}

/** What is wrong with an international label that is valid, under a domain with `expected` scripts. */
export function faultsOf(
  label: readonly number[],
  expected: Scripts,
  isFirst: boolean,
): HostWarningCode[] {
  const faults: HostWarningCode[] = [];
  const allowed = label.filter((c) => scriptsOf(c) !== Scripts.None);
  const isInProfile = allowed.length === label.length;
  if (!isInProfile) faults.push("restricted-character");
  if (!isHighlyRestrictive(allowed)) faults.push("mixed-scripts");
  else if (isInProfile && passesForASCII(label, expected)) faults.push("ascii-lookalike");
  if (mixesNumbers(label)) faults.push("mixed-digits");
  if (repeatsMark(label)) faults.push("repeated-mark");
  if (hasFalsePunctuation(fromCodePoints(label), isFirst)) faults.push("punctuation-lookalike");
  return faults;
}
