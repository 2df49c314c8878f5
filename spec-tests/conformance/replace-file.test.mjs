import assert from "node:assert/strict";
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../../build/lib/conformance/replace-file.js";
import { temporaryFolder } from "../../scripts/support/run.mjs";

describe("a file that the command writes", () => {
  let at;
  beforeEach(() => {
    const folder = temporaryFolder();
    at = (name) => join(folder, name);
  });

  it("is written through a chain of links, and keeps its mode", async () => {
    writeFileSync(at("target"), "old", { mode: 0o600 });
    symlinkSync("target", at("middle"));
    symlinkSync(at("middle"), at("link"));
    await replaceFile(at("link"), "new");
    assert.equal(readFileSync(at("target"), "utf8"), "new");
    assert.equal(lstatSync(at("target")).mode & 0o777, 0o600);
    assert.deepEqual(readdirSync(at(".")).sort(), ["link", "middle", "target"]);
  });

  it("is made where a dangling link points, from a folder that is itself a link", async () => {
    mkdirSync(at("real/inner"), { recursive: true });
    symlinkSync("real/inner", at("folder"));
    symlinkSync("../target", at("real/inner/link"));
    await replaceFile(at("folder/link"), "new");
    assert.equal(readFileSync(at("real/target"), "utf8"), "new");
    assert.ok(lstatSync(at("folder/link")).isSymbolicLink());
  });

  it("is named if it cannot be written", async () => {
    symlinkSync("loop", at("loop"));
    await assert.rejects(replaceFile(at("loop"), "new"), /Could not write .*loop: ELOOP/);
    await assert.rejects(replaceFile(at("."), "new"), /Could not write .*: EISDIR/);
    assert.deepEqual(readdirSync(at(".")), ["loop"]);
  });
});
