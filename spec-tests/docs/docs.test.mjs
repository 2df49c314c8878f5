// Runs the examples in the docs. In a `js` block, "// => value" or "// throws /pattern/" after a
// statement is an assertion. In a `console` block, each command's output is compared.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "acorn";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { describeWithData } from "../support/data.mjs";
import { CLI } from "../support/cli.mjs";
import { output, run } from "../../scripts/support/run.mjs";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function withAssertions(code) {
  const statements = parse(code, { ecmaVersion: "latest", sourceType: "module" }).body;
  let count = 0;
  const lines = statements.map(({ start, end }) => {
    const statement = code.slice(start, end);
    const [, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(end)) ?? [];
    if (!kind) return statement;
    count++;
    const expression = statement.replace(/;$/, "");
    return kind === "=>"
      ? `assert.deepEqual(${expression}, ${expected});`
      : `assert.throws(() => ${expression}, ${expected});`;
  });
  assert.equal(
    count,
    code.match(/\/\/ (=>|throws) /g)?.length ?? 0,
    "an assertion follows no statement",
  );
  return ['import assert from "node:assert/strict";', ...lines].join("\n");
}

/** A line of "…" stands for any lines. */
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

for (const page of PAGES) {
  describe(page, () => {
    const text = readFileSync(join(ROOT, page), "utf8");

    for (const { 1: language, 2: code, index } of text.matchAll(
      /^```(js|console)\n([^]*?)^```/gm,
    )) {
      const title = `the example at line ${text.slice(0, index).split("\n").length}`;
      const suite = /(evergreen-url |await )conformance/.test(code) ? describeWithData : describe;
      suite(title, () => {
        it("runs", () =>
          language === "js"
            ? output(process.execPath, ["--input-type=module"], { input: withAssertions(code) })
            : assertTranscript(code));
      });
    }

    it("links only to files that exist", () => {
      const targets = [...text.matchAll(/\]\((?!https:|#)([^)#]+)/g)].map((match) =>
        join(ROOT, dirname(page), match[1]),
      );
      assert.deepEqual(
        targets.filter((target) => !existsSync(target)),
        [],
      );
    });
  });
}
