import assert from "node:assert/strict";
import whatwgURL from "whatwg-url";
import { describeWithData } from "../support/data.mjs";
import { readWPTData } from "../support/wpt-data.mjs";
import { failuresInCorpus, FORM_CASES, PARSE_CASES, SETTER_CASES } from "./corpus-runner.mjs";

const ALL = [...PARSE_CASES, ...SETTER_CASES, ...FORM_CASES];
const identify = ({ input, base, href, setter, new_value }) =>
  JSON.stringify(setter ? [href, setter, new_value] : { input, base });

describe("the corpus", () => {
  it("is what whatwg-url says too", () => {
    assert.deepEqual(failuresInCorpus(whatwgURL), []);
  });

  it("has under 4,000 cases, and none twice", () => {
    assert.ok(ALL.length > 3000 && ALL.length < 4000, String(ALL.length));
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
    it("has only keys that those files have, and no base that is not a URL, as they have none", () => {
      const { parse, setters } = readWPTData();
      const keysOf = (tests) => new Set(tests.flatMap(Object.keys));
      const shapes = (parse, setters) => [
        keysOf(parse),
        keysOf(setters),
        keysOf(setters.map(({ expected }) => expected)),
      ];
      const theirs = shapes(parse, setters);
      for (const [i, keys] of shapes(PARSE_CASES, SETTER_CASES).entries())
        assert.deepEqual(
          [...keys].filter((key) => !theirs[i].has(key)),
          [],
        );
      for (const { base } of [...parse, ...PARSE_CASES])
        assert.ok(base === null || whatwgURL.URL.canParse(base), base);
    });

    it("is nearly all new", () => {
      const { parse, setters } = readWPTData();
      const theirs = new Set([...parse, ...setters].map(identify));
      assert.ok(ALL.filter((test) => theirs.has(identify(test))).length < ALL.length / 100);
    });
  });
});
