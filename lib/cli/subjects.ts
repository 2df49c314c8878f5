// What `conformance` and `diff` share: the options that name a subject and choose its cases.

import type { Subject } from "../conformance/index.js";
import { UsageError, type Values } from "./arguments.js";

export const SUBJECT_OPTIONS = {
  command: "string",
  timeout: "number",
  suite: "list",
  unicode: "string",
  baseline: "string",
  update: "boolean",
  junit: "string",
  json: "boolean",
  all: "boolean",
} as const;

export function subjectHelp(suites: readonly string[]): string {
  return `MODULE is a package or a file that exports a URL class.

Options:
  --command COMMAND  Test a program that speaks the JSON-lines protocol of docs/conformance.md
  --timeout MS       The time for one case, after which the subject is restarted (2000).
                     It has this long to start too, or ten seconds if that is more
  --suite NAMES      Run only these, of ${suites.join(",")}
  --unicode VERSION  Leave out code points that are later than this, such as 15.1
  --baseline FILE    Let the faults in FILE by. One that is new, worse or gone fails the run
  --update           Write the faults of this run to the baseline
  --junit FILE       Write a report for CI systems too
  --json             Write the result as JSON
  --all              Show every cause, and every case of it`;
}

function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The start of a command that runs one case on the same subject, for a POSIX shell. */
export function rerunCommand(
  operands: string[],
  { command, timeout }: Values<typeof SUBJECT_OPTIONS>,
): string {
  const subject = command === undefined ? [operands[0]] : ["--command", command];
  const words = [...subject, ...(timeout === undefined ? [] : ["--timeout", `${timeout}`])];
  return `npx evergreen-url diff ${words.map(shellWord).join(" ")}`;
}

/** Also checks the options that go with it. */
export function subjectOf(
  operands: string[],
  { command, timeout, baseline, update }: Values<typeof SUBJECT_OPTIONS>,
): Subject {
  if (operands.length + (command === undefined ? 0 : 1) !== 1)
    throw new UsageError("Give one module, or a --command");
  if (timeout === 0) throw new UsageError("--timeout must be above 0");
  if (update && baseline === undefined) throw new UsageError("--update needs a --baseline file");
  return command === undefined ? { module: operands[0] } : { command };
}
