// The tests of the command and of the conformance tools, run again by the newest Node.

import assert from "node:assert/strict";
import { delimiter, dirname } from "node:path";
import { run } from "../../scripts/support/run.mjs";
import { node } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";

const MOCHA = [
  "node_modules/mocha/bin/mocha.js",
  "--no-config",
  "--timeout=120000",
  "--reporter=dot",
  // Those test the method and not Node.
  "--ignore=spec-tests/conformance/{*mutation,causes,titles,upgrade,corpus}.slow.test.mjs",
];

describeWith(node(26), "the command on Node 26", () => {
  for (const files of ["cli/*.test.mjs", "conformance/*.test.mjs"]) {
    it(`passes ${files}`, async () => {
      // The installed command finds its Node on the PATH.
      const env = { PATH: dirname(node(26)) + delimiter + process.env.PATH };
      const { status, stdout, stderr } = await run(node(26), [...MOCHA, `spec-tests/${files}`], {
        env,
      });
      assert.equal(status, 0, stdout + stderr);
    });
  }
});
