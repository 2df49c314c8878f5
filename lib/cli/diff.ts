import { toBaseline } from "../conformance/diff/baseline.js";
import { DIFF_SUITES, type DiffSuite } from "../conformance/diff/batteries.js";
import { diff, toWPT, type DiffBaseline } from "../conformance/index.js";
import { noteFindings, readArguments, UsageError, type Command } from "./arguments.js";
import { describeDiff, testsOfDiff } from "./diff-report.js";
import { readJSON, writeJSON, writeJSONFiles } from "./files.js";
import { writeJUnit } from "./junit.js";
import { runOneCase } from "./one-case.js";
import { rerunCommand, SUBJECT_OPTIONS, subjectHelp, subjectOf } from "./subjects.js";
import { print, showProgress, warn } from "./terminal.js";
import { counted, toJSONLine, visible } from "./text.js";

export const diffCommand: Command = {
  help: `Usage: evergreen-url diff (MODULE | --command COMMAND) [options]

Compares a URL parser with ours on generated URLs, setters, queries and hosts, and lists the causes
of its disagreements, each with a minimal example. It needs no data files.
${subjectHelp(DIFF_SUITES)}
  --seed N           Another seed gives other cases (1)
  --count N          How many cases to generate (20000)
  --shrink N         How many disagreements of each kind to shrink for --all, --json and --wpt (25)
  --wpt FOLDER       Write the minimal cases there, in the formats of web-platform-tests
  --case JSON        Run only this request, or this array of them, as a report prints it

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
      case: "string",
    });
    const subject = subjectOf(operands, options);
    const { seed, count, timeout, unicode, baseline: file, update } = options;
    if (options.case !== undefined) {
      const other = Object.keys(options).find(
        (name) => !/^(?:case|command|timeout|json)$/.test(name),
      );
      if (other) throw new UsageError(`--${other} does not go with --case`);
      return runOneCase(subject, options.case, options);
    }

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
    const command = rerunCommand(operands, options);
    if (options.junit !== undefined)
      await writeJUnit(options.junit, "diff", testsOfDiff(reported, command));
    await print(options.json ? toJSONLine(result) : describeDiff(reported, command, options.all));
  },
};
