import assert from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "../../scripts/support/run.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { EXAMPLES, PAGES, withAssertions } from "./examples.mjs";

describe("the examples in the docs", () => {
  const folder = temporaryFolder();
  let count = 0;

  function runHere(code) {
    const file = join(folder, `${count++}.mjs`);
    writeFileSync(file, `const console = { log() {} };\n${withAssertions(code)}`);
    return import(pathToFileURL(file));
  }

  for (const { title, code } of EXAMPLES.filter(({ needsProcess }) => !needsProcess))
    it(title, () => runHere(code));

  it("fail if a comment is untrue, or follows no statement", async () => {
    await assert.rejects(runHere("1 + 1; // => 3"), /strictly deep-equal/);
    await assert.rejects(runHere("1 + 1; // throws /./"), /Missing expected exception/);
    assert.throws(() => runHere("// => 2"), /follows no statement/);
  });
});

describe("the links in the docs", () => {
  for (const { page, text } of PAGES) {
    it(`of ${page} lead to files that exist`, () => {
      const targets = [...text.matchAll(/\]\((?!https:|#)([^)#]+)/g)].map((match) =>
        join(ROOT, dirname(page), match[1]),
      );
      assert.deepEqual(
        targets.filter((target) => !existsSync(target)),
        [],
      );
    });
  }
});
