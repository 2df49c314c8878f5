// What `conformance` and `diff` share: naming a subject, and showing its disagreements.

import type { Disagreement, Request, Subject } from "../conformance/index.js";
import { UsageError } from "./arguments.js";
import { styled } from "./terminal.js";
import { counted, shortened, visible } from "./text.js";

export const SUBJECT_OPTIONS = {
  command: "string",
  timeout: "number",
  json: "boolean",
  all: "boolean",
} as const;

export const SUBJECT_HELP = `MODULE is a package or a file that exports a URL class.

Options:
  --command COMMAND  Test a program that speaks the JSON-lines protocol of docs/conformance.md
  --timeout MS       The time for one case, after which the subject is restarted (2000)
  --json             Write the result as JSON
  --all              Show every case, not the first three of each kind`;

export function subjectOf(
  operands: string[],
  { command, timeout }: { command?: string; timeout?: number },
): Subject {
  if (operands.length + (command === undefined ? 0 : 1) !== 1)
    throw new UsageError("Give one module, or a --command");
  if (timeout === 0) throw new UsageError("--timeout must be above 0");
  return command === undefined ? { module: operands[0] } : { command };
}

function quoted(value: unknown): string {
  return visible(shortened(JSON.stringify(value), 600));
}

export function describeRequest(request: Request): string {
  if ("query" in request) return `query ${quoted(request.query)}`;
  const base = request.base === undefined ? "" : ` against ${quoted(request.base)}`;
  const set = (request.set ?? []).map(
    ([setter, value]) => `, then ${visible(setter)} = ${quoted(value)}`,
  );
  return quoted(request.input) + base + set.join("");
}

/** The first field is the one to blame. The others follow from it. */
function describeAnswer(answer: Disagreement["actual"]): string {
  const [first] = Object.entries(answer);
  return !first ? "a URL" : answer.failure ? "failure" : `${first[0]} ${quoted(first[1])}`;
}

export function describeByKind(disagreements: Disagreement[], noun: string, all?: boolean): string {
  const kinds = new Map<string, Disagreement[]>();
  for (const each of disagreements) {
    if (!kinds.has(each.kind)) kinds.set(each.kind, []);
    kinds.get(each.kind)!.push(each);
  }

  let text = "";
  for (const [kind, group] of [...kinds].sort((a, b) => b[1].length - a[1].length)) {
    text += `${styled("bold", kind)} (${counted(group.length, noun)})\n\n`;
    const shown = all ? group : group.slice(0, 3);
    for (const { request, expected, actual } of shown) {
      text += `  input     ${describeRequest(request)}\n`;
      text += `  expected  ${styled("green", describeAnswer(expected))}\n`;
      text += `  actual    ${styled("red", describeAnswer(actual))}\n\n`;
    }
    if (shown.length < group.length)
      text += `  ${styled("dim", `and ${group.length - shown.length} more (see --all)`)}\n\n`;
  }
  return text;
}
