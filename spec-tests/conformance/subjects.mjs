// Subjects for the tests: our own classes, each with something changed.

import { join } from "node:path";
import { URL } from "evergreen-url";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { temporaryFile } from "../support/cli.mjs";

export const BASIC = ["parse", "setters", "hosts", "query"];

/** For a run of `diff` that has little but the cases that every run has. */
export const QUICK = { count: 300, suites: ["parse", "setters", "query"] };
export const QUICK_FLAGS = ["--count=300", "--suite=parse,setters", "--suite=query"];

export function editsInput(edit) {
  return {
    URL: class extends URL {
      constructor(input, base) {
        super(edit(input), base);
      }
    },
  };
}

/** A command that runs `handler` on each line, after `prelude`. Our classes are in its scope. */
export function command(handler, prelude = "") {
  const file = temporaryFile(
    "adapter.cjs",
    `const { URL } = require(${JSON.stringify(join(ROOT, "dist/index.js"))});
     ${prelude};
     require("readline").createInterface({ input: process.stdin }).on("line", ${handler});`,
  );
  return `"${process.execPath}" "${file}"`;
}
