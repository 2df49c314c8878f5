import assert from "node:assert/strict";
import { check } from "evergreen-url/validation";
import { cli, jsonLines } from "../support/cli.mjs";

const RAW_CONTROL = /[\0-\t\v-\x1f\x7f-\x9f\u202e]/;

describe("the command", () => {
  describe("parse", () => {
    it("shows a table of the components that are not empty", async () => {
      assert.deepEqual(
        await cli(["parse", "../b?q=x+y&r", "--base", "HTTPS://bücher.example:443/a/"]),
        {
          status: 0,
          stderr: "",
          stdout: [
            "href          https://xn--bcher-kva.example/b?q=x+y&r",
            "origin        https://xn--bcher-kva.example",
            "protocol      https:",
            "host          xn--bcher-kva.example",
            "hostname      xn--bcher-kva.example",
            "pathname      /b",
            "search        ?q=x+y&r",
            'searchParams  "q" = "x y"',
            '              "r" = ""\n',
          ].join("\n"),
        },
      );
    });

    it("writes JSON with the class's names, and goes on after a bad URL", async () => {
      const { status, stdout, stderr } = await cli([
        "parse",
        "--json",
        "http://a:99999",
        "ws://u:p@h:1/?a=1#f",
      ]);
      assert.equal(status, 1);
      assert.equal(
        stderr,
        '"http://a:99999" is not a URL. The port is above 65535. (port-out-of-range)\n',
      );
      assert.deepEqual(jsonLines(stdout), [
        {
          href: "ws://u:p@h:1/?a=1#f",
          origin: "ws://h:1",
          protocol: "ws:",
          username: "u",
          password: "p",
          host: "h:1",
          hostname: "h",
          port: "1",
          pathname: "/",
          search: "?a=1",
          hash: "#f",
          searchParams: [["a", "1"]],
        },
      ]);
    });
  });

  describe("check", () => {
    it("names, marks, explains and links each error", async () => {
      assert.deepEqual(await cli(["check", "https://h.test/", "http://h.test:99999"]), {
        status: 1,
        stderr: "",
        stdout: [
          "valid  https://h.test/",
          "port-out-of-range (fatal)",
          "  http://h.test:99999",
          "                ^",
          "  The port is above 65535.",
          "  https://url.spec.whatwg.org/#port-out-of-range\n\n",
        ].join("\n"),
      });
      assert.equal((await cli(["check", "https://h.test/"])).status, 0);
    });

    for (const [what, input, column] of [
      ["wide characters", "https://h.test/日本^", 19],
      ["combining marks", "https://h.test/e\u0301^", 16],
      ["an escaped control", "https://h.test/\u202e^", 21],
      ["a long run", `https://h.test/${"a".repeat(5000)}^${"a".repeat(5000)}`, 61],
    ]) {
      it(`puts the caret in its place after ${what}`, async () => {
        const [, shown, caret] = (await cli(["check", input])).stdout.split("\n");
        assert.equal(caret, `  ${" ".repeat(column)}^`);
        assert.ok(shown.length < 130);
      });
    }

    it("writes the library's result as JSON, with the line", async () => {
      const { stdout } = await cli(["check", "--json", "--base", "https://h.test"], {
        input: "\na b\n",
      });
      assert.deepEqual(jsonLines(stdout), [
        { line: 2, input: "a b", ...check("a b", "https://h.test") },
      ]);
    });
  });

  it("shows control characters escaped, wherever they come from", async () => {
    const text = "\x1b[2J\x9b\u202e";
    const runs = [["parse"], ["parse", "--json"], ["check"], ["check", "--json"]].map((args) => [
      ...args,
      text,
      `a:?${text}=1`,
    ]);
    for (const args of [
      ...runs,
      [text],
      ["parse", `--${text}`],
      ["parse", "--file", text],
      ["diff", text],
    ]) {
      const { stdout, stderr } = await cli(args);
      assert.doesNotMatch(stdout + stderr, RAW_CONTROL);
      assert.match(stdout + stderr, /\\u001b\[2J\\u009b\\u202e/);
    }
  });

  it("has help with examples for each command, and a version", async () => {
    for (const name of [[], ["parse"], ["check"], ["conformance"], ["diff"], ["corpus"]]) {
      const { status, stdout } = await cli([...name, "--help"]);
      assert.equal(status, 0);
      assert.match(
        stdout,
        new RegExp(`^Usage: evergreen-url ${name}[^]*\nExamples:\n  evergreen-url ${name}`),
      );
    }
    assert.match((await cli(["--version"])).stdout, /^\d+\.\d+\.\d+\n$/);
  });

  for (const [args, message] of [
    [[], /Name a command/],
    [["constructor"], /no command "constructor"/],
    [["parse", "--jsno"], /Unknown option '--jsno'/],
    [["parse", "a", "--base", "b"], /The base is not a URL/],
    [["parse", "a:b", "--file", "f"], /not both/],
    [["check", "--file", "no-such-file"], /Could not read no-such-file: ENOENT/],
    [["check", "--file", "lib"], /Could not read lib: EISDIR/],
    [["conformance"], /Give one module, or a --command/],
    [["conformance", "a", "--update"], /needs a --baseline/],
    [["diff", "a", "--command", "b"], /Give one module, or a --command/],
    [["diff", "a", "--update"], /needs a --baseline/],
    [["corpus"], /Give one folder/],
    [["diff", "a", "--seed", "x"], /--seed takes a whole number/],
  ]) {
    it(`exits 2 for misuse: ${args.join(" ")}`, async () => {
      const { status, stdout, stderr } = await cli(args);
      assert.deepEqual([status, stdout], [2, ""]);
      assert.match(stderr, message);
    });
  }
});
