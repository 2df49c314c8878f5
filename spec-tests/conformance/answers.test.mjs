// How a subject's answers are read.

import assert from "node:assert/strict";
import { withSubject } from "../../build/lib/conformance/subject/subject.js";
import { commandFor, temporaryFile } from "../support/cli.mjs";

/** Asks once of a command that greets, and then writes each of `chunks` after a pause. */
async function answerTo(chunks) {
  const script = `
    console.log('{"failure":true}');
    (async () => {
      for (const chunk of ${JSON.stringify(chunks.map((chunk) => [...Buffer.from(chunk)]))}) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        process.stdout.write(Buffer.from(chunk));
      }
    })();`;
  const subject = { command: commandFor(temporaryFile("adapter.cjs", script)) };
  const [answer] = await withSubject(subject, { timeout: Infinity }, (ask) => ask([{ query: "" }]));
  return answer;
}

describe("a subject's answer", () => {
  const separators = "\u2028\u2029\x85";
  const line = Buffer.from('{"href":"é"}\n');
  for (const [what, chunks, href] of [
    ["holds Unicode's line separators", [`{"href":"${separators}"}\n`], separators],
    ["holds a carriage return", ['{"href":\r"a:"}\n'], "a:"],
    ["ends in CR LF, after a blank line", ['\r\n{"href":"a:"}\r', "\n"], "a:"],
    ["starts with a byte-order mark", ['\ufeff{"href":"a:"}\n'], "a:"],
    ["is cut inside a character", [line.subarray(0, 10), line.subarray(10)], "é"],
    ["ends with the output", ['{"href":"a:"}'], "a:"],
    ["has a null error", ['{"href":"a:","error":null}\n'], "a:"],
  ]) {
    it(`is read whole when it ${what}`, async () => {
      assert.deepEqual(await answerTo(chunks), { href });
    });
  }

  it("may be only what canParse gave", async () => {
    assert.deepEqual(await answerTo(['{"result":false}\n']), { result: false });
  });
});
