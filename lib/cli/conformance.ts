import {
  conformance,
  type Cause,
  type ConformanceResult,
  type Score,
} from "../conformance/index.js";
import { replaceFile } from "../conformance/replace-file.js";
import { toBaseline, type BaselineEntry } from "../conformance/wpt/baseline.js";
import { SUITES, type Suite } from "../conformance/wpt/wpt-cases.js";
import { noteFindings, readArguments, type Command } from "./arguments.js";
import { readJSON } from "./files.js";
import { testOfCause, writeJUnit, type Test } from "./junit.js";
import { describeCauses, describeCompared, describeRequest } from "./report.js";
import { rerunCommand, SUBJECT_OPTIONS, subjectHelp, subjectOf } from "./subjects.js";
import { print, styled, warn } from "./terminal.js";
import { counted, toJSONLine, visible } from "./text.js";

function describeScore(title: string, { passed, failed, skipped }: Score): string {
  const number = (count: number): string => count.toLocaleString("en").padStart(5);
  return `${title.padEnd(8)} ${number(passed)} of ${number(passed + failed)} pass${skipped > 0 ? `, ${skipped.toLocaleString("en")} skipped` : ""}`;
}

function isKnown({ failures }: ConformanceResult, { id }: Cause): boolean {
  return !failures.some(({ cause }) => cause === id);
}

function describe(result: ConformanceResult, command: string, all?: boolean): string {
  const { ok, causes, failures, known, stale, suites, compared, note } = result;
  const lines = Object.entries(suites)
    .filter(([, { passed, failed, skipped }]) => passed + failed + skipped > 0)
    .map(([suite, score]) => describeScore(suite, score));
  const why = causes.length > 0 ? `, with ${counted(causes.length, "cause")} of failure` : "";
  lines.push(styled(ok ? "green" : "red", describeScore("total", result) + why));
  if (known.length > 0) lines.push(`The baseline excuses ${counted(known.length, "failure")}.`);
  lines.push(...describeCompared(compared), ...(note ? [`${note}.`] : []));
  if (stale.length > 0) {
    lines.push("", styled("red", "Stale in the baseline, since they no longer fail:"));
    lines.push(...stale.map((request) => `  ${describeRequest(request)}`));
  }

  // Against a baseline, the example alone may not show what is new.
  const shown = all ? Infinity : known.length > 0 ? 3 : 0;
  const casesOf = ({ id }: Cause): typeof failures =>
    failures.filter(({ cause }) => cause === id).slice(0, shown);
  return `${describeCauses(
    causes.filter((cause) => !isKnown(result, cause)),
    casesOf,
    command,
    all,
  )}${lines.join("\n")}\n`;
}

function testsOf(result: ConformanceResult, command: string): Test[] {
  return [
    {
      name: "Cases were compared",
      failure: result.passed + result.failed > 0 ? undefined : "The subject supports none",
    },
    ...result.causes.map((cause) => testOfCause(cause, isKnown(result, cause), command)),
    ...result.stale.map((request) => ({
      name: describeRequest(request),
      failure: "It is in the baseline, but no longer fails",
    })),
  ];
}

/** One request a line, so that a change to it reads well in a diff. */
async function writeBaseline(file: string, { failures, suites }: ConformanceResult): Promise<void> {
  const entries = toBaseline(failures, suites.pattern !== undefined);
  await replaceFile(
    file,
    `[${entries.map((entry) => `\n  ${visible(JSON.stringify(entry))}`).join(",")}\n]\n`,
  );
  warn(
    `Wrote ${counted(entries.filter((entry) => "outcome" in entry).length, "known failure")} to ${visible(file)}`,
  );
}

export const conformanceCommand: Command = {
  help: `Usage: evergreen-url conformance (MODULE | --command COMMAND) [options]

Scores a URL parser on the data of web-platform-tests, and lists the causes of its failures.
${subjectHelp(SUITES)}
  --download         Fetch the data into .cache/url-test-data if it is missing or damaged

The data is read from $URL_TEST_DATA if that is set, or else from ../shared or .cache/url-test-data.

Examples:
  evergreen-url conformance ./src/url.js --download
  evergreen-url conformance node:url --baseline known.json --update
  evergreen-url conformance --command "python3 adapter.py" --suite parse,hosts
`,

  async run(args) {
    const { options, operands } = readArguments(args, { ...SUBJECT_OPTIONS, download: "boolean" });
    const subject = subjectOf(operands, options);
    const { baseline: file, update, timeout, unicode, download } = options;
    const baseline =
      file === undefined || update ? undefined : ((await readJSON(file)) as BaselineEntry[]);

    const result = await conformance(subject, {
      download,
      baseline,
      timeout,
      unicode,
      suites: options.suite as Suite[],
    });
    if (update) await writeBaseline(file!, result);
    else if (!result.ok) noteFindings();
    const reported = update ? { ...result, failures: [] } : result;
    const command = rerunCommand(operands, options);
    if (options.junit !== undefined)
      await writeJUnit(options.junit, "conformance", testsOf(reported, command));
    await print(options.json ? toJSONLine(result) : describe(reported, command, options.all));
  },
};
