import assert from "node:assert/strict";
import { checkHost } from "evergreen-url/display";
import { cli, jsonLines } from "../support/cli.mjs";

const NOTE =
  'suspect host  The label "xn--pple-43d" mixes scripts that are not written together. (mixed-scripts)\n';

describe("evergreen-url check, with a suspect host", () => {
  it("notes it, and still exits 0", async () => {
    assert.deepEqual(await cli(["check", "https://аpple.com/", "https://bücher.de/"]), {
      status: 0,
      stderr: "",
      stdout: `valid  https://аpple.com/\n${NOTE}valid  https://bücher.de/\n`,
    });
  });

  it("notes it after the errors, with the line, and for the host of a base", async () => {
    const { status, stdout } = await cli(["check", "--base", "https://аpple.com"], {
      input: "\na b",
    });
    assert.equal(status, 1);
    assert.match(stdout, /^line 2: invalid-URL-unit/);
    assert.ok(stdout.endsWith(`\nline 2: ${NOTE}`));
  });

  it("shortens a long label", async () => {
    const { stdout } = await cli(["check", `https://xn--${"a".repeat(5000)}/`]);
    assert.match(stdout, /^suspect host {2}The label "xn--a{196}…" is not .*\(invalid-idna\)$/m);
  });

  it("gives the warnings in JSON, only where there are any", async () => {
    const inputs = [
      "https://аpple.com/",
      "https://h.test/xn--a",
      "app://xn--a%20/",
      "file:///xn--a",
      "xn--a",
    ];
    const { stdout } = await cli(["check", "--json", ...inputs]);
    assert.deepEqual(
      jsonLines(stdout).map(({ warnings }) => warnings),
      [checkHost("аpple.com"), undefined, undefined, undefined, undefined],
    );
  });
});
