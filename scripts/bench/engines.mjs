// Runs one library's measurements on an engine.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "@swc/core";
import { buildSync } from "esbuild";
import { HERMES, node } from "../support/engines.mjs";
import { ROOT } from "../support/test-data.mjs";

export const NODE_26 = node(26);
const CACHE = join(ROOT, ".cache/bench");
const OPTIONS = { encoding: "utf8", maxBuffer: 2 ** 28, stdio: ["ignore", "pipe", "pipe"] };

/** Puts inputs where another process can read them, and returns the file. */
export function saveInputs(name, inputs) {
  const file = join(CACHE, `${name}.txt`);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(file, JSON.stringify(inputs));
  return file;
}

export function workloadsFile(name) {
  return join(import.meta.dirname, "workloads", `${name}.cjs`);
}

/** Runs one of the tasks of child.cjs. */
export function onNode(task, library, inputsFile, workloads = "", binary = process.execPath) {
  const child = join(import.meta.dirname, "child.cjs");
  return JSON.parse(
    execFileSync(binary, ["--expose-gc", child, task, library, inputsFile, workloads], OPTIONS),
  );
}

/** Whether Hermes and Node 26 are installed. If not, it says so. */
export function hasEngines() {
  if (process.platform === "linux" && HERMES && NODE_26) return true;
  console.error("The engines are not installed: see docs/testing.md");
  return false;
}

/** One script of `contents`, which may `require` from this folder. */
export function bundle(contents) {
  return buildSync({
    stdin: {
      contents: `require("./shell-globals.cjs"); ${contents}`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    write: false,
    loader: { ".json": "json", ".txt": "text" },
    logLevel: "error",
  }).outputFiles[0].text;
}

/** Saves a script for an engine's shell, and returns the file. */
export function saveScript(name, code) {
  const file = join(CACHE, `${name}-${code.length}.js`);
  writeFileSync(file, code);
  return file;
}

/** Bundles the benchmark for Hermes, and compiles away what it lacks, as React Native does. */
export function prepareForHermes(library, inputsFile, workloads) {
  const script = bundle(`
    var lib = require(${JSON.stringify(library)});
    var inputs = JSON.parse(require(${JSON.stringify(inputsFile)}));
    print(JSON.stringify(require("./measure.cjs")(lib, require(${JSON.stringify(workloads)}), inputs, Date.now)));`);
  const include = [
    "transform-classes",
    "transform-block-scoping",
    "transform-class-properties",
    "transform-private-methods",
    "transform-parameters",
    "transform-unicode-property-regex",
    "transform-unicode-regex",
  ];
  const { code } = transformSync(script, {
    isModule: false,
    env: { targets: { chrome: "70" }, include },
  });
  return saveScript(`hermes-${basename(library)}`, code);
}

/** Such as "0.12". */
export function hermesVersion() {
  return /release version: (\d+\.\d+)/.exec(execFileSync(HERMES, ["--version"], OPTIONS))[1];
}

/** What a script prints, or null if its library does not load on that engine. */
export function onShell({ command, args = [] }, file) {
  try {
    return JSON.parse(execFileSync(command, [...args, file], OPTIONS));
  } catch {
    return null;
  }
}

export function onHermes(file) {
  return onShell({ command: HERMES, args: ["-w", "-O"] }, file);
}
