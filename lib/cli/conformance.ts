import {
  conformance,
  type ConformanceResult,
  type Request,
  type Score,
} from "../conformance/index.js";
import { replaceFile } from "../conformance/replace-file.js";
import { findOrDownloadWPTData } from "../conformance/wpt/wpt-cases.js";
import { noteFindings, readArguments, UsageError, type Command } from "./arguments.js";
import { readJSON } from "./files.js";
import {
  describeByKind,
  describeRequest,
  SUBJECT_HELP,
  SUBJECT_OPTIONS,
  subjectOf,
} from "./subjects.js";
import { print, styled, warn } from "./terminal.js";
import { counted, toJSONLine, visible } from "./text.js";

function describeScore(title: string, { passed, failed, skipped }: Score): string {
  const number = (count: number): string => count.toLocaleString("en").padStart(5);
  return `${title.padEnd(8)} ${number(passed)} of ${number(passed + failed)} pass${skipped > 0 ? `, ${skipped.toLocaleString("en")} skipped` : ""}`;
}

function describe(result: ConformanceResult, all?: boolean): string {
  const { ok, failures, known, stale, suites } = result;
  const lines = Object.entries(suites).map(([suite, score]) => describeScore(suite, score));
  lines.push(styled(ok ? "green" : "red", describeScore("total", result)));
  if (known.length > 0) lines.push(`The baseline excuses ${counted(known.length, "failure")}.`);
  if (stale.length > 0) {
    lines.push("", styled("red", "Stale in the baseline, since they no longer fail:"));
    lines.push(...stale.map((request) => `  ${describeRequest(request)}`));
  }
  return `${describeByKind(failures, "case", all)}${lines.join("\n")}\n`;
}

/** One request a line, so that a change to it reads well in a diff. */
async function writeBaseline(file: string, { failures }: ConformanceResult): Promise<void> {
  const entries = new Set(failures.map(({ request }) => `\n  ${visible(JSON.stringify(request))}`));
  await replaceFile(file, `[${[...entries].join(",")}\n]\n`);
  warn(`Wrote ${counted(entries.size, "known failure")} to ${visible(file)}`);
}

export const conformanceCommand: Command = {
  help: `Usage: evergreen-url conformance (MODULE | --command COMMAND) [options]

Scores a URL parser on the data of web-platform-tests, and groups its failures by kind.
${SUBJECT_HELP}
  --baseline FILE    Excuse the failures listed in FILE. An entry that passes is an error
  --update           Write the present failures to the baseline
  --download         Fetch the data into .cache/url-test-data if it is missing or damaged

The data is read from $URL_TEST_DATA if that is set, or else from ../shared or .cache/url-test-data.

Examples:
  evergreen-url conformance ./src/url.js --download
  evergreen-url conformance node:url --baseline known.json --update
  evergreen-url conformance --command "python3 adapter.py"
`,

  async run(args) {
    const { options, operands } = readArguments(args, {
      ...SUBJECT_OPTIONS,
      baseline: "string",
      update: "boolean",
      download: "boolean",
    });
    const subject = subjectOf(operands, options);
    const { baseline: file, update, timeout } = options;
    if (update && file === undefined) throw new UsageError("--update needs a --baseline file");
    const baseline = file === undefined || update ? [] : ((await readJSON(file)) as Request[]);
    const data = options.download ? await findOrDownloadWPTData() : undefined;

    const result = await conformance(subject, { data, baseline, timeout });
    if (update) await writeBaseline(file!, result);
    else if (!result.ok) noteFindings();
    await print(
      options.json
        ? toJSONLine(result)
        : describe(update ? { ...result, failures: [] } : result, options.all),
    );
  },
};
