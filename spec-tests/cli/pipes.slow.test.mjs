// The command on a terminal and in pipes. These tests need Python and the usual tools of a shell.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { lstatSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { replaceFile } from "../../build/lib/conformance/replace-file.js";
import { run, temporaryFolder } from "../../scripts/support/run.mjs";
import { CLI, jsonLines } from "../support/cli.mjs";

describe("the command", () => {
  it("uses colour only on a terminal, and not under NO_COLOR", async () => {
    const onTerminal = (env) =>
      run(
        "python3",
        ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", process.execPath, CLI, "check", "a:b"],
        { env: { TERM: "xterm", ...env } },
      );
    assert.match((await onTerminal({ NO_COLOR: "" })).stdout, /\x1b\[32mvalid/);
    assert.match((await onTerminal({ NO_COLOR: "1" })).stdout, /^valid/);
  });

  it("ends quietly when the pipe is closed", async () => {
    const script = `yes a:b | { "${process.execPath}" "${CLI}" parse --json; echo "status $?" >&2; } | head -n 1`;
    const { stdout, stderr } = await run("sh", ["-c", script]);
    assert.equal(jsonLines(stdout)[0].href, "a:b");
    assert.match(stderr, /^(yes: .*\n)?status 0\n(yes: .*\n)?$/);
  });

  it("streams a list: 100 MB pass through a heap of 24 MB", async () => {
    const line = `https://h.test/${"a".repeat(1000)}`;
    const script = `yes ${line} | head -n 100000 | "${process.execPath}" --max-old-space-size=24 "${CLI}" parse --json | wc -l`;
    assert.equal((await run("sh", ["-c", script])).stdout.trim(), "100000");
  });

  it("writes a file that is a named pipe", async () => {
    const pipe = join(temporaryFolder(), "pipe");
    execFileSync("mkfifo", [pipe]);
    const [text] = await Promise.all([readFile(pipe, "utf8"), replaceFile(pipe, "new")]);
    assert.equal(text, "new");
    assert.ok(lstatSync(pipe).isFIFO());
  });
});
