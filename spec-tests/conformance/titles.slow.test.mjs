// A title says only what is so, and its example shows the fault in a subject that has seen nothing else.

import assert from "node:assert/strict";
import { URL } from "evergreen-url";
import { diff } from "evergreen-url/conformance";
import { run } from "../../scripts/support/run.mjs";
import { CLI, cli, faultyModule } from "../support/cli.mjs";
import { editFor } from "./fast/faults.mjs";
import { fastModule, mutant, replacing } from "./mutant.mjs";
import { editsInput, QUICK, QUICK_FLAGS } from "./subjects.mjs";

const titles = ({ causes }) => causes.map(({ title }) => title);

/** Runs each command that a report prints, as a shell would. */
function runPrinted(report) {
  const commands = [...report.matchAll(/^ {2}alone {5}npx evergreen-url (.*)/gm)];
  return Promise.all(
    commands.map(([, rest]) => run("sh", ["-c", `"${process.execPath}" "${CLI}" ${rest}`])),
  );
}

describe("a title", () => {
  it("does not name a condition that a plain case has and passes with", async () => {
    // As a parser with the STD3 rules and old tables does, it refuses the one code point, however written.
    const module = faultyModule(
      'if (/^(?:https?|wss?|ftp|file):[^?#]*=\\u0338/.test(input.normalize("NFD")) && /xn--/.test(exports.URL.parse(input)?.host)) input = "x"',
    );
    const { stdout } = await cli(["diff", module, "--count=3000", "--suite=hosts"]);
    assert.match(stdout, /^1\. Refuses .*in some cases.*\n.*\n {2}input {5}"http:=\\u0338"/);
    assert.doesNotMatch(stdout, /NFC|\u0338/);
  });

  it("has its marks escaped, so that they do not merge with what they follow", async () => {
    const { stdout } = await cli(["diff", "evergreen-url", "--case", '{"input":"a:=\u0338"}']);
    assert.equal(stdout, 'passes\n  input     "a:=\\u0338"\n');
  });

  it("says that a condition is not enough, where most cases with it pass", async () => {
    const subject = editsInput((input) =>
      input.replace(/^(a:\/\/b:)\d*1$/, "$12").replace(/^(ws:\/\/a:)21$/, "$122"),
    );
    for (const title of titles(await diff(subject, QUICK))) assert.match(title, /in some cases/);
  });

  it("names the rule for hosts that end in a number, in all its cases", async () => {
    const subject = mutant(
      "url-state-machine",
      replacing(
        "function parseHost",
        "endsInANumber(asciiDomain)",
        "/^(?:(?:0[0-7]*|[1-9]\\d*|0x[0-9a-f]*)(?:\\.|$)){1,4}$/.test(asciiDomain)",
      ),
    );
    assert.deepEqual(titles(await diff(subject, QUICK)), [
      "Predates the rule of August 2021 for hosts that end in a number (whatwg/url@ab0e820)",
    ]);
  });

  it("names an old rule of a setter, though a missing getter makes every URL wrong", async () => {
    const { URL: Old } = mutant("URL-impl", (source) => source);
    const { set } = Object.getOwnPropertyDescriptor(Old.prototype, "hostname");
    Object.defineProperties(Old.prototype, {
      searchParams: { value: undefined },
      hostname: {
        set(value) {
          set.call(this, value.replace(/^(\w+):.*/, "$1"));
        },
      },
    });
    const found = titles(await diff({ URL: Old }, { count: 0, suites: ["setters"] }));
    assert.ok(
      found.some((title) => title.endsWith("(whatwg/url@ec96993)")),
      found.join("\n"),
    );
  });

  it("does not say that a subject predates a version of Unicode of which it lacks a part", async () => {
    class Faulty extends URL {
      constructor(input, base) {
        super(input, base);
        // Limbu, Tai Le and Linear B, all of Unicode 4.
        if (/[\u1900-\u197f\u{10000}-\u{100ff}]/u.test(input) && this.host.includes("xn--"))
          throw new TypeError("no");
      }
    }
    const found = titles(await diff({ URL: Faulty }, { count: 0, suites: ["hosts"] }));
    assert.deepEqual(
      [found.length > 0, found.filter((title) => title.includes("Predates"))],
      [true, []],
    );
  });

  it("keeps a fault of length, one of history and one of logic apart", async () => {
    const logic = { file: "parser", place: "function setPort", right: "> 65535", wrong: "> 65536" };
    const edits = [
      "lowercasing stops after 16 characters",
      "a cached base is changed by each use",
    ].map(editFor);
    const result = await diff(
      { module: fastModule(logic, ...edits) },
      { count: 1000, suites: ["parse", "lengths", "history"] },
    );
    assert.deepEqual(
      titles(result)
        .map((title) => /earlier calls|from 17 characters on|above 65535/.exec(title)?.[0] ?? title)
        .sort(),
      ["above 65535", "earlier calls", "from 17 characters on"],
    );
  });

  it("gives the length at which a subject crashes", async () => {
    const module = faultyModule("if (input.length > 4096) process.exit(3)");
    const [title, ...others] = titles(await diff({ module }, { count: 0, suites: ["lengths"] }));
    assert.deepEqual([/^Crashes, only from 4,0[89]\d /.test(title), others], [true, []], title);
  });
});

describe("the command that a report prints", () => {
  it("runs the example alone, whatever it holds", async () => {
    const module = faultyModule(`input = input.replace(/^(a:#)['$]/, "$1x")`);
    const results = await runPrinted((await cli(["diff", module, ...QUICK_FLAGS])).stdout);
    assert.ok(results.length > 0);
    for (const { status, stdout } of results)
      assert.deepEqual([status, /^fails\n {2}input {5}"a:#['$]"/.test(stdout)], [1, true]);
  });

  it("runs the calls before it too, where the answer depends on them", async () => {
    const module = fastModule(editFor("a cached base is changed by each use"));
    const { stdout } = await cli(["diff", module, "--count=300", "--suite=parse"]);
    assert.match(
      stdout,
      /^1\. The answer depends on earlier calls.*\n.*\n {2}first {5}.*\n {2}input [^]*from 1 cause/,
    );
    const [alone] = await runPrinted(stdout);
    assert.match(alone.stdout, /^passes\n.*\nfails\n/);
  });
});
