import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/test-data.mjs";

function settingsIn(file) {
  const { timeout, require } = JSON.parse(readFileSync(join(ROOT, file), "utf8"));
  return { timeout, require };
}

describe("each suite", () => {
  // Mocha reads one such file alone and ignores "extends". Its own limit for a test is two seconds.
  it("repeats the time limit and the hooks of .mocharc.json", () => {
    for (const name of readdirSync(join(ROOT, "spec-tests/suites")))
      assert.deepEqual(settingsIn(`spec-tests/suites/${name}`), settingsIn(".mocharc.json"), name);
  });
});
