// Stack traces from the installed package.

import assert from "node:assert/strict";
import { appendFileSync, existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { newProject, writeFiles } from "../../scripts/support/project.mjs";
import { run } from "../../scripts/support/run.mjs";

/** The frames of `new URL("x")`, from the innermost to the constructor. */
const INVALID_URL = [/new TypeError\(/, /throw invalidURL\(/, /parseOrThrow\(/];

/** Each program throws. The patterns match the source lines of its innermost frames in the package. */
const PROGRAMS = {
  "main.cjs": ['new (require("evergreen-url").URL)("x")', INVALID_URL],
  "main.mjs": ['import { URL } from "evergreen-url"; new URL("x")', INVALID_URL],
  "lite.cjs": ['new (require("evergreen-url/lite").URL)("x")', INVALID_URL],
  "minified.cjs": [
    'require("evergreen-url/dist/polyfill.min.js"); new EvergreenURL.URL("x")',
    INVALID_URL,
  ],
  // This is in the chunk that a notice heads.
  "idna.mjs": ['import { toASCII } from "evergreen-url/idna"; toASCII()', [/new TypeError\(/]],
};

const NODE_ONLY = /^(cli|conformance|module-adapter|node-[\w-]+)\./;

describe("source maps", () => {
  let project, installed;
  before(async () => {
    project = await newProject();
    installed = realpathSync(join(project, "node_modules/evergreen-url"));
    // A script does not name its map, so a user who wants it adds the comment.
    appendFileSync(
      join(installed, "dist/polyfill.min.js"),
      "//# sourceMappingURL=polyfill.min.js.map\n",
    );
  });

  for (const [name, [code, patterns]] of Object.entries(PROGRAMS)) {
    it(`lead from ${name} to the lines of TypeScript`, async () => {
      writeFiles(project, { [name]: code });
      const { stderr } = await run(process.execPath, ["--enable-source-maps", name], {
        cwd: project,
      });
      const frames = [...stderr.matchAll(/^ +at .*?evergreen-url\/([\w./-]+):(\d+):\d+/gm)];
      for (const [, file] of frames) assert.match(file, /^lib\/.*\.ts$/, stderr);
      const lines = frames.map(
        ([, file, line]) => readFileSync(join(installed, file), "utf8").split("\n")[line - 1],
      );
      patterns.forEach((pattern, i) => assert.match(lines[i], pattern, stderr));
    });
  }

  it("come with all code that is compiled to ES5, and name only TypeScript that is shipped", () => {
    const files = readdirSync(join(installed, "dist"), { recursive: true })
      .filter((file) => /(?<!\.import)\.m?js$/.test(file) && !NODE_ONLY.test(file))
      .map((file) => join(installed, "dist", file));
    assert.ok(files.length > 20);
    for (const file of files) {
      if (!file.endsWith(".min.js"))
        assert.ok(readFileSync(file, "utf8").endsWith(`=${basename(file)}.map\n`), file);
      for (const source of JSON.parse(readFileSync(`${file}.map`, "utf8")).sources) {
        const path = join(dirname(file), source);
        assert.match(relative(installed, path), /^(lib|polyfill)\/.*\.ts$/);
        assert.ok(existsSync(path), path);
      }
    }
  });
});
