import assert from "node:assert/strict";
import { join } from "node:path";
import { writeFiles } from "../../scripts/support/project.mjs";
import { run, temporaryFolder } from "../../scripts/support/run.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { HTML } from "./texts.mjs";

describe("npm run standard", () => {
  const folder = temporaryFolder();
  const standard = (...args) =>
    run(process.execPath, [join(ROOT, "scripts/standard/index.mjs"), ...args], {
      env: { INIT_CWD: folder },
    });

  before(() =>
    writeFiles(folder, {
      "old.bs": HTML,
      // As Windows PowerShell saves the output of `git show`.
      "new.bs": Buffer.from(
        `\ufeff${HTML.replace("Tape", "\x1b[2JGlue").replaceAll("\n", "\r\n")}`,
        "utf16le",
      ),
      "url.bs": HTML.replace("toy", "url"),
      "page.html": "<!DOCTYPE html><p>Not Found",
    }),
  );

  it("reads files from the user's folder, in UTF-16 too, and escapes what it prints", async () => {
    const { status, stdout } = await standard("old.bs", "new.bs");
    assert.match(stdout, /^Changed: seal state.*\n +- +Tape it\.\n +\+ +\\u001b\[2JGlue it\.\n/);
    assert.match(stdout, /^1 change\.$/m);
    assert.equal(status, 0);
  });

  it("fails if the new text lacks the anchor of a link in this project", async () => {
    const { status, stdout } = await standard("url.bs", "url.bs");
    assert.match(stdout, /^No text has changed\.\n/);
    assert.match(stdout, /url\.bs has no anchor #path-state, .*\n( {4}.*\n)* {4}lib\/parser\//);
    assert.equal(status, 1);
  });

  for (const [args, message] of [
    [[], /^Usage/],
    [["old.bs", "absent.bs"], /^Could not read absent\.bs: ENOENT/],
    [["page.html", "new.bs"], /^page\.html is not the source of a standard/],
    [["old.bs", "url.bs"], /^old\.bs is the standard "toy", but url\.bs is "url"/],
  ]) {
    it(`refuses the arguments [${args}]`, async () => {
      const { status, stdout, stderr } = await standard(...args);
      assert.match(stderr, message);
      assert.deepEqual([status, stdout], [2, ""]);
    });
  }
});
