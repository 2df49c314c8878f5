import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { run, temporaryFolder } from "../../scripts/support/run.mjs";

export const CLI = join(ROOT, "dist/cli.mjs");

export function cli(args, options) {
  return run(process.execPath, [CLI, ...args], options);
}

export function jsonLines(text) {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export function temporaryFile(name, contents) {
  const file = join(temporaryFolder(), name);
  writeFileSync(file, contents);
  return file;
}

/** The shell command that runs a file on this Node. */
export const commandFor = (file) => `"${process.execPath}" "${file}"`;

/** A module whose class is ours, but runs `statement` first in its constructor. */
export function faultyModule(statement) {
  const ours = JSON.stringify(join(ROOT, "dist/index.js"));
  return temporaryFile(
    "faulty.cjs",
    `exports.URL = class extends require(${ours}).URL { constructor(input, base) { ${statement}; super(input, base); } };`,
  );
}
