import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import whatwgURL from "whatwg-url";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { cli } from "../support/cli.mjs";
import { describeWithData } from "../support/data.mjs";
import { temporaryFolder } from "../../scripts/support/run.mjs";
import { readWPTData } from "../support/wpt-data.mjs";
import { failuresInCorpus, FORM_CASES, PARSE_CASES, SETTER_CASES } from "./corpus-runner.mjs";

const ALL = [...PARSE_CASES, ...SETTER_CASES, ...FORM_CASES];
const identify = ({ input, base, href, setter, new_value }) =>
  JSON.stringify(setter ? [href, setter, new_value] : { input, base });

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

  it("is what whatwg-url says too", () => {
    assert.deepEqual(failuresInCorpus(whatwgURL), []);
  });

  it("has under 3,000 cases, and none twice", () => {
    assert.ok(ALL.length > 2000 && ALL.length < 3000, String(ALL.length));
    assert.equal(new Set(ALL.map(identify)).size, ALL.length);
  });

  it("names a step for each case, and has no lone surrogate", () => {
    for (const test of ALL) {
      assert.match(test.comment, /^https:\/\/url\.spec\.whatwg\.org\/#[a-z0-9-]+ - \S/);
      JSON.stringify(test, (_, value) => {
        assert.ok(typeof value !== "string" || value.isWellFormed(), test.comment);
        return value;
      });
    }
  });

  describeWithData("beside WPT's data", () => {
    it("is nearly all new", () => {
      const { parse, setters } = readWPTData();
      const theirs = new Set([...parse, ...setters].map(identify));
      assert.ok(ALL.filter((test) => theirs.has(identify(test))).length < ALL.length / 100);
    });
  });
});
