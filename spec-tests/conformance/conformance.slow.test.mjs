import assert from "node:assert/strict";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as ours from "evergreen-url";
import { conformance } from "evergreen-url/conformance";
import { bundleReactNativePolyfill } from "../../scripts/peers/index.mjs";
import { cli, faultyModule, temporaryFile } from "../support/cli.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { newProject } from "../../scripts/support/project.mjs";
import { run, temporaryFolder } from "../../scripts/support/run.mjs";
import { serve } from "../support/server.mjs";
import { expectedWPTResult, readWPTData } from "../support/wpt-data.mjs";
import { command } from "./subjects.mjs";

/** Each is the input of exactly one case. */
const ONE = "http://user:pass@foo:21/bar;par?b#c";
const OTHER = "https://test:@test";
const when = (input, statement) => `if (input === ${JSON.stringify(input)}) ${statement}`;

describeWithData("conformance", () => {
  it("passes our classes on every case but the outdated ones, from both module systems", async () => {
    const { parse, setters, hosts, excused } = expectedWPTResult(readWPTData());
    const score = (count, skipped = 0) => ({ passed: count - skipped, failed: 0, skipped });
    for (const runner of [
      conformance,
      createRequire(import.meta.url)("evergreen-url/conformance").conformance,
    ]) {
      for (const subject of [ours, { module: "evergreen-url" }]) {
        const { compared, ...result } = await runner(subject);
        assert.deepEqual([compared.fields.length, compared.setters.length], [12, 10]);
        assert.deepEqual(result, {
          ok: true,
          causes: [],
          ...score(parse + setters + hosts, excused),
          suites: { parse: score(parse), setters: score(setters), hosts: score(hosts, excused) },
          failures: [],
          known: [],
          stale: [],
        });
      }
    }
  });

  for (const [kind, statement, actual] of [
    [
      "crashes",
      '{ console.error("oh no"); process.exit(3); }',
      { crash: "it exited with status 3: oh no" },
    ],
    ["crashes", 'process.kill(process.pid, "SIGKILL")', { crash: "it was killed by SIGKILL" }],
    ["hangs", "for (;;);", { hang: "no answer came in 500 ms" }],
    ["throws", 'throw new RangeError("oh no")', { error: "RangeError: oh no" }],
    ["refuses valid input", 'input = "http://"', { failure: true }],
    [
      "wrong port",
      'input = input.replace("21", "22")',
      { port: "22", host: "foo:22", href: ONE.replace("21", "22"), origin: "http://foo:22" },
    ],
  ]) {
    it(`loses one case to: ${statement}`, async () => {
      const { failures } = await conformance(
        { module: faultyModule(`console.log("noise"); ${when(ONE, statement)}`) },
        { timeout: 500 },
      );
      assert.deepEqual(
        failures.map((each) => [each.kind, each.request.input, each.actual]),
        [[`parse: ${kind}`, ONE, actual]],
      );
    });
  }

  it("loses one case to a line that is no answer", async () => {
    const handler = `(line) => console.log(line.includes(${JSON.stringify(ONE)}) ? "{}" : '{"unsupported":true}')`;
    const { failures } = await conformance({ command: command(handler) });
    assert.deepEqual(
      failures.map((each) => each.actual),
      [{ crash: "it wrote a line that is not an answer: {}" }],
    );
  });

  it("does not pass a subject that supports nothing", async () => {
    const { ok, failed } = await conformance({
      command: command(`() => console.log('{"unsupported":true}')`),
    });
    assert.deepEqual([ok, failed], [false, 0]);
  });

  describe("the command", () => {
    it("exits 0 on whatwg-url", async () => {
      const { status, stdout } = await cli(["conformance", "whatwg-url"]);
      assert.equal(status, 0);
      assert.match(stdout, /^parse +892 of +892 pass\nsetters +278 of +278 pass\n/);
    });

    it("fails react-native-url-polyfill, showing input, expected and actual by cause", async () => {
      const { status, stdout } = await cli(["conformance", bundleReactNativePolyfill()]);
      assert.equal(status, 1);
      assert.match(
        stdout,
        /^1\. .*: [\d,]+ cases\n {2}https:.*\n {2}input {5}".*"\n {2}expected {2}.+\n {2}actual {4}.+\n/,
      );
    });

    it("scores Python's urllib.parse through the example adapter", async () => {
      const { status, stdout } = await cli([
        "conformance",
        "--json",
        "--command",
        "python3 examples/urllib_adapter.py",
      ]);
      const { suites, failures } = JSON.parse(stdout);
      assert.equal(status, 1);
      assert.deepEqual(suites.setters, { passed: 0, failed: 0, skipped: 278 });
      assert.ok(suites.parse.passed > 200 && suites.parse.failed > 200);
      assert.deepEqual(
        failures.filter((each) => /crashes|hangs/.test(each.kind)),
        [],
      );
    });

    it("says how to get missing or damaged data, and fetches it with --download", async () => {
      const server = await serve((request, response) =>
        response.end(readFileSync(join(DATA, "wpt", ...request.url.split("/").slice(-3)))),
      );
      const cwd = await newProject();
      const env = { URL_TEST_DATA: "", URL_TEST_DATA_MIRROR: server.origin };
      const score = (...more) =>
        run(
          join(cwd, "node_modules/.bin/evergreen-url"),
          ["conformance", "evergreen-url", ...more],
          { cwd, env },
        );
      try {
        const { status, stderr } = await score();
        assert.deepEqual([status, /URL_TEST_DATA.*--download/.test(stderr)], [2, true]);
        assert.equal((await score("--download")).status, 0);

        const cached = join(cwd, ".cache/url-test-data/wpt/url/resources/toascii.json");
        writeFileSync(cached, '{"message":"rate limited"}');
        assert.match((await score()).stderr, /toascii\.json: it is not a list.*--download/);
        assert.equal((await score("--download")).status, 0);

        const module = temporaryFile(
          "pattern.cjs",
          `module.exports = { URL, URLPattern: require(${JSON.stringify(join(cwd, "node_modules/evergreen-url/dist/pattern"))}).URLPattern };`,
        );
        const patterns = (...more) =>
          run(
            join(cwd, "node_modules/.bin/evergreen-url"),
            ["conformance", module, "--suite=pattern", ...more],
            { cwd, env },
          );
        assert.match((await patterns()).stderr, /without wpt\/urlpattern.*--download/);
        assert.match((await patterns("--download")).stdout, /^pattern +(\d+) of +\1 pass/);
      } finally {
        server.close();
      }
      assert.equal((await score()).status, 0);
    });

    it("exits 2 for a mistyped URL_TEST_DATA", async () => {
      assert.deepEqual(
        await cli(["conformance", "whatwg-url"], { env: { URL_TEST_DATA: "dta" } }),
        {
          status: 2,
          stdout: "",
          stderr: 'evergreen-url: URL_TEST_DATA names "dta", which does not exist\n',
        },
      );
    });

    it("updates the target of a baseline that is a link", async () => {
      const target = temporaryFile("known.json", "old");
      symlinkSync(target, `${target}.link`);
      await cli(["conformance", "evergreen-url", "--baseline", `${target}.link`, "--update"]);
      assert.equal(readFileSync(target, "utf8"), "[\n]\n");
    });

    it("holds a subject to its baseline, both ways", async () => {
      const file = join(temporaryFolder(), "known.json");
      const breaking = (...inputs) =>
        faultyModule(inputs.map((input) => when(input, 'input = "a:b"')).join(";"));
      const against = (module, ...more) =>
        cli(["conformance", module, "--baseline", file, ...more]);

      assert.equal((await against(breaking(ONE), "--update")).status, 0);
      assert.deepEqual(
        JSON.parse(readFileSync(file, "utf8")).map((entry) => entry.input),
        [ONE],
      );
      writeFileSync(file, `\ufeff${readFileSync(file, "utf8")}`, "utf16le");
      assert.equal((await against(breaking(ONE))).status, 0);

      const worse = await against(breaking(ONE, OTHER));
      assert.deepEqual(
        [worse.status, worse.stdout.includes(OTHER), worse.stdout.includes(ONE)],
        [1, true, false],
      );
      const better = await against(breaking());
      assert.equal(better.status, 1);
      assert.ok(better.stdout.includes(`no longer fail:\n  "${ONE}"`));
    });

    for (const [args, message] of [
      [["no-such-package"], /"no-such-package" did not start.*Cannot find package/],
      [["node:path"], /exports no class named URL/],
      [["--command", "exit 7"], /did not start: it exited with status 7/],
      [["whatwg-url", "--baseline", "no-such-file"], /Could not read no-such-file/],
      [["whatwg-url", "--baseline", "package.json"], /baseline must be an array/],
    ]) {
      it(`exits 2 for ${args.join(" ")}`, async () => {
        const { status, stdout, stderr } = await cli(["conformance", ...args]);
        assert.deepEqual([status, stdout], [2, ""]);
        assert.match(stderr, message);
      });
    }
  });
});
