import { toBaseline } from "../conformance/diff/baseline.js";
import { DIFF_SUITES, type DiffSuite } from "../conformance/diff/requests.js";
import {
  diff,
  toWPT,
  type Cause,
  type DiffBaseline,
  type DiffResult,
} from "../conformance/index.js";
import { noteFindings, readArguments, type Command } from "./arguments.js";
import { readJSON, writeJSON, writeJSONFiles } from "./files.js";
import { testOfCause, writeJUnit, type Test } from "./junit.js";
import { describeCauses, describeCompared, describeRequest } from "./report.js";
import { SUBJECT_OPTIONS, subjectHelp, subjectOf } from "./subjects.js";
import { print, showProgress, styled, warn } from "./terminal.js";
import { counted, toJSONLine, visible } from "./text.js";

const GAVE_UP = "The run stopped early, because the subject kept crashing or hanging.";

function isKnown({ added, grown }: DiffResult, cause: Cause): boolean {
  return !added.includes(cause) && !grown.includes(cause);
}

function describe(result: DiffResult, all?: boolean): string {
  const { ok, causes, grown, stale, seed, cases, skipped, disagreements, gaveUp, findings } =
    result;
  const shown = causes.filter((cause) => !isKnown(result, cause));
  const why = causes.length > 0 ? `, from ${counted(causes.length, "cause")}` : "";
  const lines = [
    styled(
      ok ? "green" : "red",
      `${counted(disagreements, "disagreement")} in ${counted(cases, "case")}${why}, with seed ${seed}.`,
    ),
  ];
  if (shown.length < causes.length)
    lines.push(`The baseline excuses ${counted(causes.length - shown.length, "cause")}.`);
  for (const { title } of grown)
    lines.push(`It has more cases than in the baseline: ${visible(title)}.`);
  if (skipped > 0) lines.push(`Skipped: ${counted(skipped, "other case")}.`);
  if (gaveUp) lines.push(GAVE_UP);
  lines.push(...describeCompared(result.compared));
  if (stale.length > 0) {
    lines.push("", styled("red", "Stale in the baseline, since they are gone:"));
    lines.push(
      ...stale.map(
        ({ title, example }) => `  ${visible(title)}: ${describeRequest(example.request)}`,
      ),
    );
  }
  const casesOf = (cause: Cause): typeof findings =>
    all || grown.includes(cause) ? findings.filter((each) => each.cause === cause.id) : [];
  return `${describeCauses(shown, casesOf, all)}${lines.join("\n")}\n`;
}

function testsOf(result: DiffResult): Test[] {
  const { cases, gaveUp, causes, stale } = result;
  return [
    {
      name: "Cases were compared",
      failure: gaveUp ? GAVE_UP : cases > 0 ? undefined : "The subject supports none",
    },
    ...causes.map((cause) => testOfCause(cause, isKnown(result, cause))),
    ...stale.map(({ title }) => ({ name: title, failure: "It is in the baseline, but is gone" })),
  ];
}

export const diffCommand: Command = {
  help: `Usage: evergreen-url diff (MODULE | --command COMMAND) [options]

Compares a URL parser with ours on generated URLs, setters, queries and hosts, and lists the causes
of its disagreements, each with a minimal example. It needs no data files.
${subjectHelp(DIFF_SUITES)}
  --seed N           Another seed gives other cases (1)
  --count N          How many cases to generate (20000)
  --shrink N         How many disagreements of each kind to shrink for --all, --json and --wpt (25)
  --wpt FOLDER       Write the minimal cases there, in the formats of web-platform-tests

Examples:
  evergreen-url diff ./src/url.js
  evergreen-url diff --command ./adapter --baseline known.json --junit report.xml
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
    const subject = subjectOf(operands, options);
    const { seed, count, timeout, unicode, baseline: file, update } = options;
    const result = await diff(subject, {
      seed,
      count,
      timeout,
      unicode,
      suites: options.suite as DiffSuite[],
      baseline: file === undefined || update ? undefined : ((await readJSON(file)) as DiffBaseline),
      shrinkLimit: options.shrink,
      onProgress: ({ stage, done, total }) => showProgress(stage, done, total),
    });

    // No baseline makes a run pass that tried nothing, or gave up.
    const isWhole = result.cases > 0 && !result.gaveUp;
    const reported = update && isWhole ? { ...result, ok: true, added: [] } : result;
    if (!reported.ok) noteFindings();
    if (update && isWhole) {
      await writeJSON(file!, toBaseline(result));
      warn(`Wrote ${counted(result.causes.length, "known cause")} to ${visible(file!)}`);
    } else if (update) warn(`${visible(file!)} was not written, since the run is not whole`);
    if (options.wpt !== undefined) await writeJSONFiles(options.wpt, toWPT(result.findings));
    if (options.junit !== undefined) await writeJUnit(options.junit, "diff", testsOf(reported));
    await print(options.json ? toJSONLine(result) : describe(reported, options.all));
  },
};
