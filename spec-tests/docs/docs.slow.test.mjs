// The examples that need a process of their own. Some of the commands also need `sh` and `python3`.

import assert from "node:assert/strict";
import { output, run } from "../../scripts/support/run.mjs";
import { CLI } from "../support/cli.mjs";
import { describeWithData } from "../support/data.mjs";
import { EXAMPLES, withAssertions } from "./examples.mjs";

/** Compares the output of each command of a `console` block. A line of "…" stands for any lines. */
async function assertTranscript(transcript) {
  for (const step of transcript.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.trim().split("\n");
    const { stdout } = await run("sh", [
      "-c",
      `${command.replace("npx evergreen-url", `"${process.execPath}" "${CLI}"`)} 2>&1`,
    ]);
    const pattern = lines
      .map((line) => (line === "…" ? "[^]*" : `${line.replace(/[^\w ]/g, "\\$&")}\n`))
      .join("");
    assert.match(`${stdout.trim()}\n`, new RegExp(`^${pattern}$`));
  }
}

for (const { title, language, code } of EXAMPLES.filter(({ needsProcess }) => needsProcess)) {
  const suite = /(evergreen-url |await )conformance/.test(code) ? describeWithData : describe;
  suite(`the example at ${title}`, () => {
    it("runs", () =>
      language === "js"
        ? output(process.execPath, ["--input-type=module"], { input: withAssertions(code) })
        : assertTranscript(code));
  });
}
