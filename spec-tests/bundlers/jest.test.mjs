// The installed package under Jest's own loader.

import assert from "node:assert/strict";
import { newProject, writeFiles } from "../../scripts/support/project.mjs";
import { run } from "../../scripts/support/run.mjs";
import { installed } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";

describeWith(installed("jest/bin/jest.js"), "Jest", () => {
  it("loads the package with no transform and no warning, and runs the conformance functions", async () => {
    const cwd = await newProject();
    writeFiles(cwd, {
      "url.test.js": `
        require("evergreen-url/auto");
        const ours = require("evergreen-url");
        const { diff } = require("evergreen-url/conformance");

        test("equality", () => {
          expect(new ours.URL("HTTPS://bücher.test")).toEqual(new ours.URL("https://xn--bcher-kva.test/"));
          expect(new ours.URL("a:b")).not.toEqual(new ours.URL("a:c"));
        });
        test("a replacement in Jest's sandbox", () => {
          require("evergreen-url/polyfill").install({ force: true });
          expect(new Response(new URLSearchParams("a=1")).headers.get("content-type")).toMatch("urlencoded");
          expect(require("node:url").format(new URL("postgres://u:p@db/x"))).toBe("postgres://u:p@db/x");
        });
        test("diff", async () => {
          expect((await diff({ module: "evergreen-url" }, { count: 100 })).findings).toEqual([]);
        }, 120000);`,
    });
    const { status, stdout, stderr } = await run(
      process.execPath,
      [
        installed("jest/bin/jest.js"),
        "--no-watchman",
        "--no-cache",
        "--config",
        '{"transform":{}}',
      ],
      { cwd },
    );
    assert.deepEqual([status, stdout], [0, ""], stderr);
    assert.match(stderr, /Tests: +3 passed, 3 total/);
    assert.doesNotMatch(stderr, /warn|deprecat/i);
  });
});
