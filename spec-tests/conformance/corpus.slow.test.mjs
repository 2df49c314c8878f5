import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../../scripts/support/run.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { cli } from "../support/cli.mjs";

describe("the corpus", () => {
  it("is current. If not, run `node dist/cli.mjs corpus corpus`", async () => {
    const folder = join(temporaryFolder(), "new");
    assert.equal((await cli(["corpus", folder])).status, 0);
    const names = readdirSync(folder).sort();
    assert.deepEqual(names, ["setters_tests.json", "urlencoded-parser.json", "urltestdata.json"]);
    for (const name of names)
      assert.ok(
        readFileSync(join(folder, name)).equals(readFileSync(join(ROOT, "corpus", name))),
        name,
      );
  });
});
