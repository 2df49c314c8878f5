import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { URL } from "evergreen-url";
import { conformance, diff } from "evergreen-url/conformance";
import { AGES_FILE, generateAges } from "../../scripts/unicode/ages.mjs";
import { readByCodePoint } from "../../scripts/unicode/ucd.mjs";
import { cli, faultyModule } from "../support/cli.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { mutant, replacing } from "./mutant.mjs";
import { editsInput, QUICK, QUICK_FLAGS } from "./subjects.mjs";

const STANDARD = "https://url.spec.whatwg.org/#";
const total = (causes) => causes.reduce((sum, { count }) => sum + count, 0);
const titles = ({ causes }) => causes.map(({ title }) => title);

/** whatwg-url as it was when it held ASCII hosts to IDNA too. */
const beforeJune2026 = () =>
  mutant(
    "url-miscellaneous",
    replacing("function domainParser(", "if (infra.isASCIIString(domain))", "if (false)"),
  );

describe("causes", () => {
  it("of several faults are apart and the largest first, however few cases are shrunk for findings", async () => {
    const edits = [
      replacing('case "file host":', 'host === "localhost"', "false"),
      replacing('case "relative":', "url.query = null;", ""),
      replacing('case "port":', "2 ** 16 - 1", "2 ** 16"),
    ];
    const subject = mutant("url-state-machine", (source) =>
      edits.reduce((text, edit) => edit(text), source),
    );
    const { causes, disagreements, findings } = await diff(subject, { ...QUICK, shrinkLimit: 0 });
    assert.deepEqual(
      causes.map(({ link }) => link.replace(STANDARD, "")),
      ["relative-state", "port-state", "file-host-state"],
    );
    assert.deepEqual([total(causes), findings], [disagreements, []]);
  });

  it("have one example for all spellings of a fault", async () => {
    const subject = mutant(
      "url-state-machine",
      replacing("function shortenPath", 'url.scheme === "file"', "false"),
    );
    const { findings } = await diff(subject, { ...QUICK, count: 5000, shrinkLimit: 1000 });
    assert.ok(findings.length > 0);
    assert.deepEqual(
      findings.filter(({ request }) => /[A-Z%]/.test(JSON.stringify(request))),
      [],
    );
  });

  it("keep a spelling that is the fault", async () => {
    const subject = mutant(
      "url-state-machine",
      replacing("function isDoubleDot", "buffer.toLowerCase()", "buffer"),
    );
    const { causes } = await diff(subject, QUICK);
    assert.deepEqual(
      causes.map(({ link, example }) => [link, example.request.input.includes("%2E")]),
      [[`${STANDARD}path-state`, true]],
    );
  });

  it("blame parsing, and not the setter or the reference that follows it", async () => {
    const subject = mutant(
      "url-state-machine",
      replacing('case "file host":', "url.host = host;", "if (stateOverride) url.host = host;"),
    );
    const { causes, findings } = await diff(subject, QUICK);
    assert.deepEqual(
      causes.map(({ link, example }) => [link, example.request]),
      [[`${STANDARD}file-host-state`, { input: "file://a" }]],
    );
    assert.deepEqual(
      findings.filter(({ request }) => request.set),
      [],
    );
  });

  it("mark the bidi rule as disputed only where it spans labels", async () => {
    const subject = mutant(
      "url-miscellaneous",
      replacing("domainParserToASCII", "checkBidi: true", "checkBidi: false"),
    );
    const { causes } = await diff(subject, { count: 1000, suites: ["hosts"] });
    assert.deepEqual(
      new Set(causes.map(({ title, disputed }) => [/another label/.test(title), disputed].join())),
      new Set(["false,", "true,https://github.com/whatwg/url/issues/543"]),
    );
  });

  it("tell a throw from a wrong answer in the same step", async () => {
    const subject = editsInput((input) => {
      if (/^ws:\/\/a\/\{/.test(input)) throw new RangeError("oh no");
      return input.replace(/^(ws:\/\/a\/)\|/, "$1%7C");
    });
    const { causes } = await diff(subject, QUICK);
    assert.deepEqual(causes.map(({ id }) => id.split(":")[0]).sort(), ["throws", "wrong"]);
  });

  it("lead the command's report", async () => {
    const module = faultyModule('input = input.replace(/^(a:\\/[^?#]*)\\|/, "$1%7C")');
    const { stdout } = await cli(["diff", module, ...QUICK_FLAGS]);
    assert.match(
      stdout,
      /^1\. Wrong encoding of "\|", .*: \d+ cases?\n {2}https:.*#path-percent-encode-set\n {2}input {5}"a:\/\|"\n/,
    );
  });
});

describeWithData("a parser that is out of date", () => {
  it("is told of the rule for ASCII xn-- hosts, once, by both commands", async () => {
    const subject = beforeJune2026();
    const score = await conformance(subject);
    assert.deepEqual([score.failed > 700, total(score.causes)], [true, score.failed]);
    for (const result of [score, await diff(subject, { count: 1000, suites: ["hosts"] })])
      assert.deepEqual(titles(result), [
        "Predates the rule of June 2026 for ASCII xn-- hosts (whatwg/url@a8d5ca3)",
      ]);
  });

  it("is told which Unicode it lacks, and passes when held to the one that it has", async () => {
    const ages = readByCodePoint(join(DATA, "unicode"), "DerivedAge.txt");
    const upTo = (version) => ({
      URL: class extends URL {
        constructor(input, base) {
          super(input, base);
          const isLater = (character) => ages[character.codePointAt(0)]?.[0] > version;
          if (this.hostname.includes("xn--") && [...input].some(isLater))
            throw new TypeError("Invalid URL");
        }
      },
    });
    const options = { count: 0, suites: ["hosts"] };
    assert.deepEqual(titles(await diff(upTo(17), options)), [
      "Predates code points new in Unicode 18",
    ]);
    assert.deepEqual(titles(await diff(upTo(15.1), options)), [
      "Predates code points new in Unicode 16 or later",
    ]);
    assert.equal((await diff(upTo(15.1), { ...options, unicode: "15.1" })).ok, true);
    assert.equal((await diff(upTo(15), { ...options, unicode: "15.1" })).ok, false);
    assert.equal((await conformance(upTo(13), { unicode: "13.0.0" })).ok, true);
  });

  it("is judged by a table of ages that is current", () => {
    assert.equal(readFileSync(AGES_FILE, "utf8"), generateAges(join(DATA, "unicode")));
  });
});
