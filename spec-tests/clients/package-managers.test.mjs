// The recipes of docs/whatwg-url.md, each under its real package manager.

import assert from "node:assert/strict";
import { ENGINES, installed } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { tarball, writeFiles } from "../../scripts/support/project.mjs";
import { managerEnvironment } from "./managers.mjs";
import { recipe } from "../support/recipes.mjs";
import { output, run, temporaryFolder } from "../../scripts/support/run.mjs";

const MANIFEST = { private: true, dependencies: { jsdom: "26.1.0", "node-fetch": "2.7.0" } };
const YARN_4 = installed("@yarnpkg/cli-dist/bin/yarn.js");

/** `file` takes the recipe if package.json does not, and `node` runs Node if `node` does not. */
const MANAGERS = {
  npm: { command: "npm", flags: ["--prefer-offline", "--no-audit", "--no-fund"] },
  pnpm: {
    command: installed("@pnpm/exe.linux-x64/pnpm"),
    flags: ["--prefer-offline"],
    file: "pnpm-workspace.yaml",
  },
  "Yarn 1": { command: installed("yarn/bin/yarn.js"), flags: ["--prefer-offline"] },
  "Yarn 4": { command: YARN_4, node: `"${YARN_4}" node` },
  Bun: { command: ENGINES.Bun.command },
};

for (const [name, { command, flags = [], file, node = "node" }] of Object.entries(MANAGERS)) {
  describeWith(command, `the override under ${name}`, () => {
    it("gives jsdom our parser, leaves an older major alone, and shows in the check", async () => {
      const cwd = temporaryFolder();
      const env = await managerEnvironment();
      const shell = (line) => output("sh", ["-c", line.replace(/^node/, node)], { cwd, env });
      const check = (...way) =>
        shell(recipe("whatwg-url.md", "Checking that it took").replace("jsdom", way.join("', '")));
      async function install(manifest) {
        writeFiles(cwd, { "package.json": JSON.stringify(manifest) });
        const { status, stdout, stderr } = await run(command, ["install", ...flags], { cwd, env });
        assert.equal(status, 0, stdout + stderr);
        return stdout + stderr;
      }

      await install(MANIFEST);
      assert.equal(await check("jsdom"), "whatwg-url");

      const override = recipe("whatwg-url.md", name).replace(/\/absolute.*tgz/g, await tarball());
      if (file) writeFiles(cwd, { [file]: override });
      const log = await install({ ...MANIFEST, ...(!file && JSON.parse(override)) });
      assert.doesNotMatch(log, /script|prepare/i);
      assert.deepEqual(
        [await check("jsdom"), await check("jsdom", "data-urls"), await check("node-fetch")],
        ["evergreen-url", "evergreen-url", "whatwg-url"],
      );
      const use =
        "try { new (new (require('jsdom').JSDOM)().window.URL)('x') } catch (e) { e.code }";
      assert.equal(await shell(`node -p "${use}"`), "ERR_INVALID_URL");
    });
  });
}
