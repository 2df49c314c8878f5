// A report in JUnit's XML, with a test for each cause.

import type { Cause } from "../conformance/index.js";
import { escapeCodeUnits } from "../conformance/escape.js";
import { replaceFile } from "../conformance/replace-file.js";
import { describeCause, describeTitle } from "./report.js";
import { counted } from "./text.js";

export interface Test {
  name: string;
  /** One that passed has neither. */
  failure?: string;
  skipped?: string;
  detail?: string;
}

/** XML 1.0 has no way to write most controls, a lone surrogate, U+FFFE or U+FFFF. */
function escape(text: string): string {
  return text
    .replace(/[\0-\t\v-\x1f\p{Cs}\ufffe\uffff]/gu, escapeCodeUnits)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A known cause is shown as skipped. */
export function testOfCause(cause: Cause, isKnown: boolean, command: string): Test {
  const cases = counted(cause.count, "case");
  return {
    name: describeTitle(cause),
    ...(isKnown ? { skipped: `${cases}, excused by the baseline` } : { failure: cases }),
    detail: describeCause(cause, command, (_, text) => text),
  };
}

function toElement(suite: string, { name, failure, skipped, detail = "" }: Test): string {
  const start = `    <testcase classname="${suite}" name="${escape(name)}" time="0"`;
  const [tag, message] = failure === undefined ? ["skipped", skipped] : ["failure", failure];
  if (message === undefined) return `${start}/>\n`;
  return `${start}>\n      <${tag} message="${escape(message)}">${escape(detail)}</${tag}>\n    </testcase>\n`;
}

export function writeJUnit(file: string, command: string, tests: Test[]): Promise<void> {
  const suite = `evergreen-url.${command}`;
  const count = (key: keyof Test): number => tests.filter((test) => test[key] !== undefined).length;
  // Some readers take the totals from the outer element, and some from the inner. No cause has a time of its own.
  const totals = `tests="${tests.length}" failures="${count("failure")}" errors="0" skipped="${count("skipped")}" time="${process.uptime().toFixed(3)}"`;
  return replaceFile(
    file,
    `<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite name="${suite}" ${totals}>
${tests.map((test) => toElement(suite, test)).join("")}  </testsuite>
</testsuites>
`,
  );
}
