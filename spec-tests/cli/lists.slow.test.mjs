// Lists of URLs, as people save them.

import assert from "node:assert/strict";
import { readLines } from "../../build/lib/cli/lines.js";
import { cli, jsonLines, temporaryFile } from "../support/cli.mjs";

// In UTF-16, U+0A0D holds the bytes of both line endings.
const LINES = ["https://h.test/é", "", " \t", "a:\u0a0d💩"];
const HREFS = ["https://h.test/%C3%A9", "a:%E0%A8%8D%F0%9F%92%A9"];

const ENCODERS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
};

async function parseList(input) {
  const { status, stdout, stderr } = await cli(["parse", "--json"], { input });
  return { status, hrefs: jsonLines(stdout).map((url) => url.href), stderr };
}

describe("a list of URLs", () => {
  for (const [name, encode] of Object.entries(ENCODERS)) {
    it(`is read in ${name}, with any mark and line ending, however it is cut into chunks`, async () => {
      for (const mark of ["", "\ufeff"]) {
        for (const ending of ["\n", "\r\n", "\r"]) {
          const bytes = encode(mark + LINES.join(ending));
          for (const size of [1, 3, 1000]) {
            const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
              bytes.subarray(i * size, (i + 1) * size),
            );
            const lines = [];
            for await (const some of readLines(chunks)) lines.push(...some);
            assert.deepEqual(
              lines,
              LINES.map((text, i) => ({ number: i + 1, text })),
            );
          }
        }
      }
    });

    it(`is parsed from ${name}, on standard input or in a file`, async () => {
      const input = encode(`\ufeff${LINES.join("\r\n")}\r\n`);
      assert.deepEqual(await parseList(input), { status: 0, hrefs: HREFS, stderr: "" });
      const { stdout } = await cli([
        "parse",
        "--json",
        "--file",
        temporaryFile("links.txt", input),
      ]);
      assert.deepEqual(
        jsonLines(stdout).map((url) => url.href),
        HREFS,
      );
    });
  }

  for (const [what, input, message] of [
    ["not a URL", "a:1\r\n\r\nnonsense\r\na:2", /^line 3: "nonsense" is not a URL/],
    ["in Latin-1", Buffer.from("a:1\na:é\na:2", "latin1"), /^line 2: its bytes are not UTF-8 text/],
    [
      "a lone surrogate",
      Buffer.from("\ufeffa:1\na:\ud800\na:2", "utf16le"),
      /^line 2: its bytes are not UTF-16LE text/,
    ],
    [
      "cut short",
      Buffer.from("\ufeffa:1\na:2\na:3", "utf16le").subarray(0, -1),
      /^line 3: its bytes/,
    ],
    ["binary", "a:1\na:\0\0\na:2", /^line 2: its bytes/],
    [
      "too long",
      `a:1\na:${"a".repeat(2 ** 24)}\na:2`,
      /^line 2: it is longer than the limit of 16 MiB/,
    ],
  ]) {
    it(`reports a line that is ${what}, and goes on`, async () => {
      const { status, hrefs, stderr } = await parseList(input);
      assert.deepEqual([status, hrefs], [1, ["a:1", "a:2"]]);
      assert.match(stderr, message);
    });
  }

  it("may be empty", async () => {
    assert.deepEqual(await parseList(""), { status: 0, hrefs: [], stderr: "" });
  });
});
