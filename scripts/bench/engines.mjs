// Runs one library's measurements on an engine.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "@swc/core";
import { buildSync } from "esbuild";
import { ROOT } from "../support/test-data.mjs";

const ENGINES = join(ROOT, "spec-tests/engines/node_modules");
/** npm has only Hermes 0.12, so the variable names another build. */
const HERMES = process.env.HERMES || join(ENGINES, "hermes-engine-cli/linux64-bin/hermes");
export const NODE_26 = join(ENGINES, "node-26/bin/node");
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
export function onNode(task, library, inputsFile, workloads = "", node = process.execPath) {
  const child = join(import.meta.dirname, "child.cjs");
  return JSON.parse(
    execFileSync(node, ["--expose-gc", child, task, library, inputsFile, workloads], OPTIONS),
  );
}

/** Whether Hermes and Node 26 are installed. If not, it says so. */
export function hasEngines() {
  if (process.platform === "linux" && existsSync(HERMES) && existsSync(NODE_26)) return true;
  console.error("The engines are not installed: see docs/testing.md");
  return false;
}

/** Bundles the benchmark for Hermes, and compiles away what it lacks, as React Native does. */
export function prepareForHermes(library, inputsFile, workloads) {
  const contents = `
    require("./hermes-globals.cjs");
    var lib = require(${JSON.stringify(library)});
    var inputs = JSON.parse(require(${JSON.stringify(inputsFile)}));
    print(JSON.stringify(require("./measure.cjs")(lib, require(${JSON.stringify(workloads)}), inputs, Date.now)));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    loader: { ".json": "json", ".txt": "text" },
    logLevel: "error",
  });
  const include = [
    "transform-classes",
    "transform-block-scoping",
    "transform-class-properties",
    "transform-private-methods",
    "transform-parameters",
    "transform-unicode-property-regex",
    "transform-unicode-regex",
  ];
  const { code } = transformSync(outputFiles[0].text, {
    isModule: false,
    env: { targets: { chrome: "70" }, include },
  });
  const file = join(CACHE, `hermes-${basename(library)}-${code.length}.js`);
  writeFileSync(file, code);
  return file;
}

/** Such as "0.12". */
export function hermesVersion() {
  return /release version: (\d+\.\d+)/.exec(execFileSync(HERMES, ["--version"], OPTIONS))[1];
}

/** Null if the library does not load there. */
export function onHermes(file) {
  try {
    return JSON.parse(execFileSync(HERMES, ["-w", "-O", file], OPTIONS));
  } catch {
    return null;
  }
}
