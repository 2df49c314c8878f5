import { join } from "node:path";
import { diff, toWPT, type DiffResult } from "../conformance/index.js";
import { replaceFile } from "../conformance/replace-file.js";
import { noteFindings, readArguments, type Command } from "./arguments.js";
import { describeByKind, SUBJECT_HELP, SUBJECT_OPTIONS, subjectOf } from "./subjects.js";
import { print, showProgress, styled } from "./terminal.js";
import { counted, toJSONLine, visible } from "./text.js";

function describe(
  { ok, seed, cases, skipped, disagreements, gaveUp, findings }: DiffResult,
  all?: boolean,
): string {
  const shrunk = findings.reduce((sum, finding) => sum + finding.count, 0);
  const lines = [
    styled(
      ok ? "green" : "red",
      `${counted(disagreements, "disagreement")} in ${counted(cases, "case")}, with seed ${seed}.`,
    ),
  ];
  if (shrunk > 0)
    lines.push(
      `${shrunk === disagreements ? "They" : `${shrunk.toLocaleString("en")} of them (see --shrink)`} shrank to ${counted(findings.length, "finding")}.`,
    );
  if (skipped > 0) lines.push(`The subject does not support ${counted(skipped, "other case")}.`);
  if (gaveUp) lines.push("The run stopped early, because the subject kept crashing or hanging.");
  return `${describeByKind(findings, "finding", all)}${lines.join("\n")}\n`;
}

export const diffCommand: Command = {
  help: `Usage: evergreen-url diff (MODULE | --command COMMAND) [options]

Compares a URL parser with ours on generated URLs, setters, queries and hosts. Disagreements are
shrunk to minimal input, and duplicates are folded. It needs no data files.
${SUBJECT_HELP}
  --seed N           Another seed gives other cases (1)
  --count N          How many cases to generate (20000)
  --shrink N         How many disagreements of each kind to shrink (25)
  --wpt FOLDER       Write the findings there, in the formats of web-platform-tests

Examples:
  evergreen-url diff ./src/url.js
  evergreen-url diff node:url --count 200000 --seed 7 --wpt findings
`,

  async run(args) {
    const { options, operands } = readArguments(args, {
      ...SUBJECT_OPTIONS,
      seed: "number",
      count: "number",
      shrink: "number",
      wpt: "string",
    });
    const { seed, count, timeout } = options;
    const result = await diff(subjectOf(operands, options), {
      seed,
      count,
      timeout,
      shrinkLimit: options.shrink,
      onProgress: ({ stage, done, total }) => showProgress(stage, done, total),
    });

    if (!result.ok) noteFindings();
    if (options.wpt !== undefined) {
      for (const [name, tests] of Object.entries(toWPT(result.findings)))
        await replaceFile(
          join(options.wpt, name),
          `${JSON.stringify(tests, null, 2).split("\n").map(visible).join("\n")}\n`,
        );
    }
    await print(options.json ? toJSONLine(result) : describe(result, options.all));
  },
};
