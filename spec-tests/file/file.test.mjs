// The differential test against Node 26 is in engines/file.test.mjs.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { URL as OurURL } from "evergreen-url";
import * as library from "evergreen-url/file";
import oracle from "whatwg-url";
import { moduleAs } from "../engines/programs.mjs";
import outcomesOf from "../support/outcomes.cjs";
import { temporaryFolder } from "../../scripts/support/run.mjs";
import { EXAMPLES } from "./examples.mjs";

const { fileURLToPath, pathToFileURL } = library;

describe("file paths", () => {
  for (const [each, outcome] of EXAMPLES) {
    it(JSON.stringify(each), () => assert.deepEqual(outcomesOf(library, [each]), [outcome]));
  }

  it("give the main entry's URL, in both module systems", () => {
    const require = createRequire(import.meta.url);
    assert.ok(pathToFileURL("/a") instanceof OurURL);
    assert.ok(
      require("evergreen-url/file").pathToFileURL("/a") instanceof require("evergreen-url").URL,
    );
  });

  it("take any library's URL object", () => {
    for (const Class of [OurURL, URL, oracle.URL])
      assert.equal(fileURLToPath(new Class("file:///a%20b")), "/a b");
  });

  it("name the same real file as the path does", () => {
    const path = join(temporaryFolder(), "50% #1?\\\né");
    writeFileSync(path, "found");
    assert.equal(readFileSync(pathToFileURL(path), "utf8"), "found");
    assert.equal(fileURLToPath(pathToFileURL(path)), path);
  });

  it("start at a drive's root when the cwd is on a share", () => {
    assert.equal(
      pathToFileURL("C:a", { windows: true, cwd: "\\\\nas\\b\\c" }).href,
      "file:///C:/a",
    );
  });

  it("refuse a cwd that is no absolute path", () => {
    for (const options of [
      { cwd: "a" },
      { cwd: "" },
      { cwd: "C:\\" },
      { cwd: "C:a", windows: true },
    ])
      assert.throws(() => pathToFileURL("b", options), /cwd must be an absolute path/);
    assert.throws(() => pathToFileURL("b", { cwd: 1 }), { code: "ERR_INVALID_ARG_TYPE" });
  });

  describe("by default", () => {
    const loadWith = (globals) =>
      runInNewContext(`${moduleAs("file", "dist/file.mjs")};file`, globals);

    it("follow this process", () => {
      assert.equal(fileURLToPath(pathToFileURL("a\\b")), `${process.cwd()}/a\\b`);
    });

    it("follow a mock of a process on Windows, and its folder for each drive", () => {
      const file = loadWith({
        process: { platform: "win32", cwd: () => "C:\\c", env: { "=D:": "D:\\d" } },
      });
      assert.deepEqual(
        ["a", "D:a", "E:a"].map((path) => file.fileURLToPath(file.pathToFileURL(path))),
        ["C:\\c\\a", "D:\\d\\a", "E:\\a"],
      );
      assert.equal(file.pathToFileURL("D:a", { cwd: "C:\\" }).href, "file:///D:/a");
      assert.equal(file.fileURLToPath("file:///a", { windows: false }), "/a");
    });

    it("are POSIX's and have no cwd, without a process or with React Native's", () => {
      for (const globals of [{}, { process: { env: {} } }]) {
        const file = loadWith(globals);
        assert.equal(file.pathToFileURL("/a\\b").href, "file:///a%5Cb");
        assert.equal(file.pathToFileURL("C:\\a", { windows: true }).href, "file:///C:/a");
        for (const [path, windows] of [["a"], [""], ["\\a", true], ["C:a", true]]) {
          assert.throws(() => file.pathToFileURL(path, { windows }), {
            code: "ERR_INVALID_ARG_VALUE",
            message: /no working directory. Give the cwd option/,
          });
        }
      }
    });
  });
});
