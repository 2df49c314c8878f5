import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { URL, URLSearchParams } from "evergreen-url";
import { diff } from "evergreen-url/conformance";
import oracle from "whatwg-url";
import * as minimum from "whatwg-url-minimum";
import { cli, faultyModule } from "../support/cli.mjs";
import { temporaryFolder } from "../../scripts/support/run.mjs";
import runWPT from "../support/wpt-checks.cjs";
import { BASIC, editsInput } from "./subjects.mjs";

function editsSetter(name, edit) {
  class Faulty extends URL {}
  const { get, set } = Object.getOwnPropertyDescriptor(URL.prototype, name);
  Object.defineProperty(Faulty.prototype, name, {
    get,
    set(value) {
      set.call(this, edit(value));
    },
  });
  return { URL: Faulty };
}

/** Each with the smallest request that shows it. */
const PLANTED = {
  "a backslash is always a slash": [
    editsInput((input) => input.replaceAll("\\", "/")),
    { input: "a:\\" },
  ],
  "| is escaped": [editsInput((input) => input.replaceAll("|", "%7C")), { input: "a:|" }],
  "ß becomes ss": [editsInput((input) => input.replaceAll("ß", "ss")), { input: "a:ß" }],
  "one ideograph is refused in a host": [
    editsInput((input) => (/^https?:[^?#]*\u{2A700}/u.test(input) ? "" : input)),
    { input: "http:\u{2A700}" },
  ],
  "the port setter ignores 0": [
    editsSetter("port", (value) => (value === "0" ? "x" : value)),
    { input: "http:a", set: [["port", "0"]] },
  ],
  "the hash setter drops every leading #": [
    editsSetter("hash", (value) => value.replace(/^#+/, "#")),
    { input: "a:", set: [["hash", "##"]] },
  ],
  "+ is not a space": [
    {
      URL,
      URLSearchParams: class extends URLSearchParams {
        constructor(query) {
          super(query.replaceAll("+", "%2B"));
        }
      },
    },
    { query: "+" },
  ],
};

describe("diff", () => {
  for (const [fault, [subject, minimal]] of Object.entries(PLANTED)) {
    it(`finds and shrinks a planted fault: ${fault}`, async () => {
      const { ok, findings } = await diff(subject, { count: 3000, suites: BASIC });
      assert.equal(ok, false);
      const requests = findings.map((finding) => JSON.stringify(finding.request));
      assert.ok(requests.includes(JSON.stringify(minimal)), requests.join("\n"));
    });
  }

  it("folds duplicates, and gives the same result for the same seed", async () => {
    const run = (seed) =>
      diff(PLANTED["+ is not a space"][0], { seed, count: 2000, shrinkLimit: 1000, suites: BASIC });
    const result = await run(5);
    assert.deepEqual(result.findings, [
      {
        kind: "query: wrong pairs",
        request: { query: "+" },
        expected: { pairs: [[" ", ""]], serialized: "+=" },
        actual: { pairs: [["+", ""]], serialized: "%2B=" },
        count: result.disagreements,
        cause: result.causes[0].id,
      },
    ]);
    assert.deepEqual(await run(5), result);
    assert.notEqual((await run(6)).disagreements, result.disagreements);
  });

  it("goes on after a crash, and shrinks it", async () => {
    const module = faultyModule('if (input.includes("\\u2488")) process.exit(3)');
    const { findings, gaveUp } = await diff({ module }, { count: 1000, suites: BASIC });
    assert.equal(gaveUp, false);
    assert.deepEqual(
      [findings[0].request, findings[0].actual],
      [{ input: "\u2488" }, { crash: "it exited with status 3" }],
    );
  });

  it("gives up on a subject that keeps hanging", async () => {
    const module = faultyModule('while (!input.includes("example.com"));');
    const { ok, gaveUp, findings } = await diff({ module }, { timeout: 300 });
    assert.deepEqual(
      [ok, gaveUp, findings[0].kind, findings[0].request],
      [false, true, "parse: hangs", { input: "" }],
    );
  });

  it("refuses a bad subject or option", async () => {
    await assert.rejects(diff({}), /subject must be/);
    await assert.rejects(diff({ URL }, { count: -1 }), /count must be a whole number/);
    await assert.rejects(
      diff({ URL }, { suites: ["pattern"] }),
      /no suite "pattern". Choose from parse/,
    );
    await assert.rejects(diff({ URL }, { unicode: "15.2" }), /"15.2" is not a version of Unicode/);
  });

  describe("the command", () => {
    it("exits 0 on whatwg-url, with no data, and shows its progress", async () => {
      const { status, stdout, stderr } = await cli(["diff", "whatwg-url"]);
      assert.deepEqual(
        [status, stdout.replace(/[\d,]{6}/, "N").split("\n")[0]],
        [0, "0 disagreements in N cases, with seed 1."],
      );
      assert.match(stderr, /^generated cases: 20,000 of 20,000\ncode points: /);
    });

    it("finds real faults in whatwg-url-minimum, and writes them as WPT tests", async () => {
      const folder = join(temporaryFolder(), "new");
      const { status, stdout } = await cli([
        "diff",
        "whatwg-url-minimum",
        "--wpt",
        folder,
        "--json",
      ]);
      assert.equal(status, 1);
      assert.ok(
        JSON.parse(stdout).findings.some((finding) => finding.request.input === "http:\u0661"),
      );

      const read = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));
      const setters = Object.entries(read("setters_tests.json")).flatMap(([setter, tests]) =>
        tests.map((test) => ({ ...test, setter })),
      );
      const data = { parse: read("urltestdata.json"), setters, hosts: [] };
      assert.ok(data.parse.length > 10 && setters.length > 2);
      // The faults are real: another oracle passes every test, and the subject none of the parse tests.
      assert.deepEqual(runWPT(oracle.URL, data).failed, []);
      assert.deepEqual(runWPT(minimum.URL, { ...data, setters: [] }).failed, data.parse);
      for (const { input, output } of read("urlencoded-parser.json")) {
        assert.deepEqual([...new oracle.URLSearchParams(`?${input}`)], output);
        assert.notDeepEqual([...new minimum.URLSearchParams(`?${input}`)], output);
      }
    });
  });
});
