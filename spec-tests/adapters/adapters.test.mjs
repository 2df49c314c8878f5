// Each example adapter, on its real parser.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { cli, temporaryFile } from "../support/cli.mjs";
import { describeWithData } from "../support/data.mjs";
import { output, temporaryFolder } from "../../scripts/support/run.mjs";
import { ADAPTERS } from "../../scripts/support/adapters.mjs";
import { describeWith } from "../support/describe-with.mjs";

/** Far enough below today's scores to hold for other versions, and far above a broken adapter's. */
const FLOORS = {
  Bun: { parse: 800, setters: 250 },
  Deno: { parse: 800, setters: 250, pattern: 250 },
  Chromium: { parse: 750, setters: 230, pattern: 300 },
  Firefox: { parse: 750, setters: 230, pattern: 250 },
  "rust-url": { parse: 750, setters: 230 },
  "Go net/url": { parse: 250 },
};

describeWithData("the adapter for", () => {
  for (const [name, { tool, prepare }] of Object.entries(ADAPTERS)) {
    describeWith(tool, name, () => {
      it("speaks the protocol, has a cause for each failure, and leaves no profile behind", async () => {
        const { command } = await prepare();
        const TMPDIR = temporaryFolder();
        const { stdout, stderr } = await cli(
          ["conformance", "--json", "--timeout=60000", "--command", command],
          { env: { TMPDIR } },
        );
        assert.notEqual(stdout, "", stderr);
        const { suites, causes, failed, failures, compared } = JSON.parse(stdout);
        for (const [suite, floor] of Object.entries(FLOORS[name]))
          assert.ok(suites[suite].passed >= floor, `${suite}: ${suites[suite].passed}`);
        assert.deepEqual(
          failures.filter(({ kind }) => /crashes|hangs/.test(kind)),
          [],
        );
        assert.equal(
          causes.reduce((sum, { count }) => sum + count, 0),
          failed,
        );
        assert.deepEqual(compared.unknownKeys, []);
        assert.deepEqual(
          readdirSync(TMPDIR).filter((file) => file.startsWith("url-adapter-")),
          [],
        );
      });
    });
  }
});

describe("the adapter for a browser", () => {
  it("removes the profile only once the browser's helper processes have ended", async () => {
    // As Chromium's do, this helper writes to the profile after the browser itself has gone.
    const browser = temporaryFile(
      "browser.sh",
      `#!/bin/sh
       profile="\${2#--user-data-dir=}"
       (while kill -0 $$ 2>/dev/null; do sleep 0.05; done; sleep 0.3; mkdir -p "$profile/Default") &
       exec sleep 30`,
    );
    chmodSync(browser, 0o755);
    const TMPDIR = temporaryFolder();
    // The input stays open for long enough to let the helper start.
    const command = `sleep 2 | "${process.execPath}" examples/js/browser_adapter.mjs "${browser}"`;
    await output("sh", ["-c", command], { env: { TMPDIR } });
    assert.deepEqual(readdirSync(TMPDIR), []);
  });

  describeWith(ADAPTERS.Chromium.tool, "on Chromium", () => {
    it("lets it remove its own temporary folder", async () => {
      const { command } = await ADAPTERS.Chromium.prepare();
      const TMPDIR = temporaryFolder();
      const adapter = spawn(command, {
        shell: true,
        env: { ...process.env, TMPDIR },
        stdio: ["pipe", "pipe", "ignore"],
      });
      // Its first line says that the page has loaded.
      adapter.stdout.once("data", () => adapter.stdin.end());
      const [status] = await once(adapter, "close");
      assert.equal(status, 0);
      assert.deepEqual(readdirSync(TMPDIR), []);
    });
  });
});

describe("the adapter for a runtime", () => {
  it("makes the calls of a sequence as the protocol has them", async () => {
    const ours = temporaryFile(
      "ours.cjs",
      `const ours = require(${JSON.stringify(join(ROOT, "dist/index.js"))});
       Object.assign(globalThis, { URL: ours.URL, URLSearchParams: ours.URLSearchParams });`,
    );
    const command = `"${process.execPath}" --require "${ours}" examples/js/runtime_adapter.mjs`;
    const { status, stdout } = await cli(["diff", "--command", command, "--suite=sequences"]);
    assert.match(stdout, /^0 disagreements[^]*Sequences and methods compared: all/);
    assert.equal(status, 0);
  });
});
