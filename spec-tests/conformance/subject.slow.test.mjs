// The subject's process: how its answers are read, and that it never outlives the run.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { diff } from "evergreen-url/conformance";
import { withSubject } from "../../build/lib/conformance/subject/subject.js";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { CLI, cli, commandFor, temporaryFile } from "../support/cli.mjs";
import { inNewProcess, temporaryFolder } from "../../scripts/support/run.mjs";

describe("a subject's answer", () => {
  it("is refused when it never ends", async () => {
    await assert.rejects(diff({ command: "yes | tr -d '\\n'" }), /line that is not an answer: yyy/);
  });

  it("is not late because the runner was held up", async () => {
    const answers = await withSubject(
      { command: `while read line; do echo '{"href":"a:b"}'; done` },
      { timeout: 100 },
      async (ask) => {
        await ask([{ input: "a:b" }]);
        // From here, the event loop comes to its timers before it next reads input.
        await new Promise(setImmediate);
        const asked = ask([{ input: "a:b" }]);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
        return asked;
      },
    );
    assert.equal(answers[0].href, "a:b");
  });

  it("cannot be given no time", async () => {
    for (const timeout of [0, -1, NaN, "soon"])
      await assert.rejects(diff({ module: "evergreen-url" }, { timeout }), /timeout must be/);
  });

  it("is never at fault when the subject is our own parser", async () => {
    const { status, stdout } = await cli(["diff", "evergreen-url"]);
    assert.match(stdout, /^0 disagreements in/);
    assert.equal(status, 0);
  });
});

describe("a subject that is slow to start", () => {
  it("is told of --timeout, which lets it start", async () => {
    const subject = { command: `sleep 11; while read line; do echo '{"href":"a:b"}'; done` };
    const ask = (timeout) => withSubject(subject, { timeout }, (ask) => ask([{ input: "a:b" }]));
    const [, answers] = await Promise.all([
      assert.rejects(ask(2000), /slow to start.*--timeout.*flushes/),
      ask(60_000),
    ]);
    assert.deepEqual(answers, [{ href: "a:b" }]);
  });
});

describe("a subject that starts a program in a group of its own", () => {
  const CUES = {
    "the end of its input": 'process.stdin.on("end", close)',
    SIGTERM: 'process.on("SIGTERM", close)',
  };
  for (const [cue, listen] of Object.entries(CUES)) {
    it(`has time to end that program, at ${cue}`, async () => {
      const file = temporaryFile(
        "adapter.cjs",
        `const child = require("child_process").spawn("sleep", ["30"], { detached: true, stdio: "ignore" });
         const close = () => setTimeout(() => child.on("exit", () => process.exit()).kill(), 300);
         process.stdin.on("data", () => console.log(JSON.stringify({ href: String(child.pid) })));
         ${listen};`,
      );
      const [{ href }] = await withSubject({ command: `${commandFor(file)}; exit` }, {}, (ask) =>
        ask([{ input: "a:" }]),
      );
      assert.throws(() => process.kill(Number(href), 0), { code: "ESRCH" });
    });
  }
});

describe("a subject that hangs", () => {
  const callOfDiff = (subject) =>
    `require("evergreen-url/conformance").diff(${JSON.stringify(subject)})`;
  const RUNNERS = {
    "the command, on a module": (file) => [CLI, "diff", file],
    // What follows the program makes the shell stay as its parent.
    "the command, on a command": (file) => [CLI, "diff", "--command", `${commandFor(file)}; exit`],
    "the function": (file) => ["-e", callOfDiff({ module: file })],
  };

  /** The subject connects and then spins, so the connection closes only when it is killed. */
  async function startHanging(argumentsFor) {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const file = temporaryFile(
      "spin.mjs",
      `import { connect } from "node:net";
       await new Promise((resolve) => connect(${server.address().port}, "127.0.0.1", resolve));
       for (const end = Date.now() + 20000; Date.now() < end; );
       process.exit();`,
    );
    const runner = spawn(process.execPath, argumentsFor(file), { cwd: ROOT, stdio: "ignore" });
    const [socket] = await once(server, "connection");
    server.close();
    return {
      runner,
      ended: once(socket.resume(), "close", { signal: AbortSignal.timeout(10_000) }),
    };
  }

  for (const [name, argumentsFor] of Object.entries(RUNNERS)) {
    it(`ends after any signal to ${name}`, () =>
      Promise.all(
        ["SIGHUP", "SIGINT", "SIGTERM", "SIGKILL"].map(async (signal) => {
          const { runner, ended } = await startHanging(argumentsFor);
          const exited = once(runner, "exit");
          runner.kill(signal);
          await ended;
          const [status, fatalSignal] = await exited;
          assert.ok(fatalSignal === signal || status > 128, signal);
        }),
      ));
  }

  it("ends with the worker thread that ran the function", async () => {
    const { runner, ended } = await startHanging((file) => [
      "-e",
      `const worker = new worker_threads.Worker(${JSON.stringify(callOfDiff({ module: file }))}, { eval: true });
       process.on("SIGUSR2", () => worker.terminate());
       setTimeout(() => {}, 20000);`,
    ]);
    runner.kill("SIGUSR2");
    await ended.finally(() => runner.kill());
  });

  it("is handed to taskkill, with its tree, where the platform is a mock of Windows", async () => {
    const SystemRoot = temporaryFolder();
    const taskkill = join(SystemRoot, "System32/taskkill.exe");
    mkdirSync(join(SystemRoot, "System32"));
    writeFileSync(taskkill, '#!/bin/sh\necho "$@" > "$0.log"\n');
    chmodSync(taskkill, 0o755);
    const pid = await inNewProcess(
      async () => {
        const { spawn } = await import("node:child_process");
        const child = spawn("sleep", ["20"]);
        Object.defineProperty(process, "platform", { value: "win32" });
        await (
          await import("./build/lib/conformance/subject/process-tree.js")
        )
          .supervise(child)
          .close(true);
        return child.pid;
      },
      null,
      { env: { SystemRoot } },
    );
    assert.equal(readFileSync(`${taskkill}.log`, "utf8"), `/pid ${pid} /t /f\n`);
  });
});
