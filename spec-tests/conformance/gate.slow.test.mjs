// What makes a run pass or fail in CI: baselines, suites, declarations and JUnit reports.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as ours from "evergreen-url";
import { conformance, diff } from "evergreen-url/conformance";
import { URLPattern } from "evergreen-url/pattern";
import { cli, faultyModule, temporaryFile } from "../support/cli.mjs";
import { describeWithData, readPatternCases } from "../support/data.mjs";
import { output, temporaryFolder } from "../../scripts/support/run.mjs";
import { mutant, replacing } from "./mutant.mjs";
import { command, editsInput, QUICK, QUICK_FLAGS } from "./subjects.mjs";

/** By a real XML parser: each test's name, and the tag of its verdict. */
async function readJUnit(file) {
  const script = `import json, sys, xml.etree.ElementTree as xml
print(json.dumps([[t.get("name"), *(c.tag for c in t)] for t in xml.parse(sys.argv[1]).iter("testcase")]))`;
  return JSON.parse(await output("python3", ["-c", script, file]));
}

describe("the baseline of diff", () => {
  const LESS_THAN = 'input = input.replace(/^(a:#)</, "$1%3c")';
  const PORT = 'input = input.replace(/:65535$/, ":1")';

  it("lets known causes by, and fails on one that is new or gone", async () => {
    const [file, report] = ["known.json", "report.xml"].map((name) =>
      join(temporaryFolder(), name),
    );
    const against = (faults, ...more) =>
      cli([
        "diff",
        faultyModule(faults.join(";")),
        ...QUICK_FLAGS,
        "--baseline",
        file,
        "--junit",
        report,
        ...more,
      ]);
    const verdicts = async () => (await readJUnit(report)).map(([, verdict]) => verdict).sort();

    assert.equal((await against([LESS_THAN], "--update")).status, 0);
    const same = await against([LESS_THAN], "--seed=2");
    assert.deepEqual([same.status, /excuses 1 cause/.test(same.stdout)], [0, true]);
    assert.match((await readJUnit(report))[1].join(), /"<".*,skipped$/);
    assert.match(
      readFileSync(report, "utf8"),
      /<testsuites [^>]*skipped="1" time="[\d.]+">[^]*<testcase [^>]*time="0"/,
    );

    const worse = await against([LESS_THAN, PORT]);
    assert.deepEqual(
      [worse.status, /65535/.test(worse.stdout), /%3c/.test(worse.stdout)],
      [1, true, false],
    );
    assert.deepEqual(await verdicts(), ["failure", "skipped", undefined]);

    const better = await against([]);
    assert.deepEqual([better.status, /they are gone:\n.*"a:#<"/.test(better.stdout)], [1, true]);
    assert.deepEqual(await verdicts(), ["failure", undefined]);
  });

  const pathSet = (members) =>
    mutant("percent-encoding", replacing("const extraPath", 'p("`"), p("{"), p("}")', members));

  it("fails on a new fault in the step of a known one", async () => {
    const baseline = await diff(pathSet('p("{"), p("}")'), QUICK);
    const { ok, added, grown } = await diff(pathSet('p("{")'), { ...QUICK, baseline });
    assert.deepEqual([ok, added.length, grown.length], [false, 0, 1]);
  });

  it("fails on a case that passed, whatever else was mended", async () => {
    const baseline = await diff(pathSet('p("}")'), QUICK);
    const result = await diff(pathSet('p("`"), p("{"), p("}"), p("~")'), { ...QUICK, baseline });
    assert.ok(result.disagreements < baseline.disagreements && result.mended > 0);
    assert.equal(result.ok, false);
    assert.ok(
      result.regressions.length > 0 &&
        result.regressions.every(({ request }) => /~/.test(JSON.stringify(request))),
    );
  });

  it("fails on that even within a known cause that has shrunk, and shows the case", async () => {
    const file = join(temporaryFolder(), "known.json");
    const against = (pattern, ...more) =>
      cli([
        "diff",
        faultyModule(
          `input = input.replace(/^(a:\\/[^?#]*)${pattern}/, (_, a, b) => a + escape(b))`,
        ),
        ...QUICK_FLAGS,
        "--baseline",
        file,
        ...more,
      ]);
    await against("([!$&(])", "--update");
    const { status, stdout } = await against("([!,])");
    assert.equal(status, 1);
    assert.match(stdout, /input +"a:\/,b"[^]*\nRegressed: \d+ cases? did better[^]*\nMended: /);
  });

  it("tells a regression from what another seed turns up", async () => {
    const options = { count: 600, suites: ["parse"] };
    // No case that every run has is like this, and few generated ones are.
    const rare = (input) => (/^wss:.*@.*#/.test(input) ? "a:" : input);
    const baseline = await diff(editsInput(rare), { ...options, count: 0 });
    const old = await diff(editsInput(rare), { ...options, seed: 3, count: 6000, baseline });
    assert.deepEqual([old.ok, old.regressions, old.mayBeOld], [false, [], old.added]);
    const worse = await diff(
      editsInput((input) => input.replace(/:65535$/, ":1")),
      { ...options, seed: 3, baseline },
    );
    assert.deepEqual(
      [worse.added.length, worse.regressions.length > 0, worse.mayBeOld],
      [1, true, []],
    );
  });

  it("passes a cause that only a mended fault had hidden", async () => {
    const hidden = (input) => input.replace(/:65535$/, ":1");
    const baseline = await diff(
      editsInput((input) => (/:\d+$/.test(input) ? "x" : hidden(input))),
      QUICK,
    );
    const { added, grown, uncovered } = await diff(editsInput(hidden), { ...QUICK, baseline });
    assert.deepEqual([added, grown], [[], []]);
    assert.ok(uncovered.every(({ example }) => example.request.input.endsWith(":65535")));
  });

  it("does not take a cause for gone because its cases were not run", async () => {
    const subject = editsInput((input) => input.replace(/:65535$/, ":1"));
    const baseline = await diff(subject, QUICK);
    const { ok, causes } = await diff(subject, {
      count: 50,
      suites: ["query", "setters"],
      baseline,
    });
    assert.deepEqual([baseline.causes.length, ok, causes], [1, true, []]);
  });

  it("fails when a wrong answer becomes an error", async () => {
    const at = (act) => editsInput((input) => (input.endsWith(":65535") ? act() : input));
    const baseline = await diff(
      at(() => "a:"),
      QUICK,
    );
    const { ok, added, stale } = await diff(
      at(() => assert.fail("oh no")),
      { ...QUICK, baseline },
    );
    assert.deepEqual([ok, added.length > 0, stale.length], [false, true, baseline.causes.length]);
  });

  it("is left alone by a run that compared nothing", async () => {
    const file = temporaryFile("known.json", "old");
    const subject = command(`() => console.log('{"unsupported":true}')`);
    const { status } = await cli([
      "diff",
      "--command",
      subject,
      ...QUICK_FLAGS,
      "--baseline",
      file,
      "--update",
    ]);
    assert.deepEqual([status, readFileSync(file, "utf8")], [1, "old"]);
  });

  it("is refused if it is that of conformance", async () => {
    await assert.rejects(diff(ours, { baseline: [] }), /one that `diff --update` wrote/);
  });

  it("is refused if its outcomes are damaged", async () => {
    const baseline = {
      seed: 1,
      cases: 0,
      causes: [],
      outcomes: { lengths: { digest: "0", cases: "3p<<<" } },
    };
    await assert.rejects(diff(ours, { baseline }), /one that `diff --update` wrote/);
  });
});

describeWithData("the baseline of conformance", () => {
  const INPUT = "https://test:@test";
  const at = (statement) => faultyModule(`if (input === "${INPUT}") ${statement}`);
  const [WRONG, THROWS, CRASHES] = [
    'input = "a:b"',
    'throw new RangeError("oh no")',
    "process.exit(3)",
  ];

  it("fails on a change for the worse, unless it is of version 1 and so cannot tell", async () => {
    const file = join(temporaryFolder(), "known.json");
    const status = async (statement, ...more) =>
      (await cli(["conformance", at(statement), "--suite=parse", "--baseline", file, ...more]))
        .status;
    await status(WRONG, "--update");
    assert.deepEqual([await status(WRONG), await status(THROWS), await status(CRASHES)], [0, 1, 1]);
    writeFileSync(file, JSON.stringify([{ input: INPUT }]));
    assert.deepEqual([await status(WRONG), await status(THROWS)], [0, 0]);
  });

  it("is not stale for a suite that did not run", async () => {
    const { ok, suites } = await conformance(ours, {
      baseline: [{ input: INPUT }],
      suites: ["setters"],
    });
    assert.deepEqual([ok, suites.parse.passed, suites.setters.passed], [true, 0, 278]);
  });

  it("has a JUnit report", async () => {
    const report = join(temporaryFolder(), "report.xml");
    await cli([
      "conformance",
      at('throw new Error("\\0\\uffff]]><&\\ud800")'),
      "--suite=parse",
      "--junit",
      report,
    ]);
    assert.deepEqual(
      (await readJUnit(report)).map(([, verdict]) => verdict),
      [undefined, "failure"],
    );
  });
});

describeWithData("URLPattern", () => {
  const IgnoresOptions = class extends URLPattern {
    constructor(...args) {
      super(...args.filter((argument, i) => i === 0 || typeof argument === "string"));
    }
  };
  const faulty = { URL: ours.URL, URLPattern: IgnoresOptions };

  it("is scored for a subject that has it", async () => {
    const { ok, suites } = await conformance({ URL: ours.URL, URLPattern });
    assert.deepEqual(
      [ok, suites.pattern],
      [true, { passed: readPatternCases().length, failed: 0, skipped: 0 }],
    );
  });

  it("has causes", async () => {
    const { causes } = await conformance(faulty, { suites: ["pattern"] });
    assert.deepEqual(
      causes.map(({ id, link }) => [id, link]),
      [["wrong: a pattern with options", "https://urlpattern.spec.whatwg.org/#url-pattern-create"]],
    );
  });

  it("is left out under a baseline that predates it, and the result says so", async () => {
    const { ok, note } = await conformance(faulty, { baseline: [] });
    assert.deepEqual([ok, /URLPattern was not tested/.test(note)], [true, true]);
    assert.equal((await conformance(faulty, { baseline: [{ suite: "pattern" }] })).ok, false);
  });
});

describeWithData("what a subject supports", () => {
  const answering = (fields, guard = "") => `(line) => {
    const request = JSON.parse(line);
    ${guard};
    const url = URL.parse(request.input, request.base);
    for (const [name, value] of request.set ?? []) url[name] = value;
    console.log(JSON.stringify(url ? { href: url.href, ${fields} } : { failure: true }));
  }`;
  const declaring = (supports) => `console.log(${JSON.stringify(JSON.stringify({ supports }))})`;

  it("is all that it is asked, and all that is compared", async () => {
    const supports = {
      loneSurrogates: false,
      fields: ["port"],
      setters: ["port"],
      base: false,
      query: false,
    };
    const guard = `if (!request.input.isWellFormed() || "base" in request || request.set?.some(([name]) => name !== "port")) process.exit(3)`;
    const subject = {
      command: command(answering('port: url.port, origin: "wrong"', guard), declaring(supports)),
    };
    for (const { ok, compared } of [
      await conformance(subject),
      await diff(subject, { ...QUICK, count: 2000 }),
    ]) {
      assert.deepEqual(
        [ok, compared],
        [
          true,
          { fields: ["port", "href"], setters: ["port"], loneSurrogates: false, unknownKeys: [] },
        ],
      );
    }
  });

  it("is as in version 1 if it says nothing, and an unknown key is named", async () => {
    const subject = command(answering('pathName: "wrong"', "if (request.pattern) process.exit(3)"));
    const { status, stdout } = await cli(["conformance", "--command", subject]);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /^Fields compared: href\.\nSetters compared: all\.\n.*no such key: "pathName"\.$/m,
    );
  });

  it("has no sequence or method unless it says so, and the report says that", async () => {
    const guard = "if (request.calls || request.via) process.exit(3)";
    const subject = command(answering("", guard), declaring({ query: false, setters: [] }));
    const { status, stdout } = await cli([
      "diff",
      "--command",
      subject,
      "--count=100",
      "--suite=parse,sequences",
    ]);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /^Not compared.*: sequences of calls, URL's canParse, .*URLSearchParams\.\nSuites not run: setters, /m,
    );
  });

  for (const [supports, message] of [
    [{ urlMethods: ["revokeObjectURL"] }, /"urlMethods" must be a list/],
    [{ scalar: true }, /"scalar" is not one of loneSurrogates/],
    [{ setters: ["pathName"] }, /"setters" must be a list/],
    [{ query: "no" }, /"query" must be true or false/],
    [null, /not an object/],
  ]) {
    it(`cannot be ${JSON.stringify(supports)}`, () =>
      assert.rejects(
        diff({ command: command("() => console.log('{\"failure\":true}')", declaring(supports)) }),
        message,
      ));
  }
});
