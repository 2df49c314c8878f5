// Runs one library's measurements on an engine.

import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "@swc/core";
import { buildSync } from "esbuild";
import { ROOT } from "../test-data.mjs";

const HERMES = join(ROOT, "spec-tests/engines/node_modules/hermes-engine-cli/linux64-bin/hermes");
const OPTIONS = { encoding: "utf8", maxBuffer: 2 ** 28, stdio: ["ignore", "pipe", "pipe"] };

export function onNode(task, library, inputsFile) {
  const args = ["--expose-gc", join(import.meta.dirname, "child.cjs"), task, library, inputsFile];
  return JSON.parse(execFileSync(process.execPath, args, OPTIONS));
}

export function hasHermes() {
  return process.platform === "linux" && existsSync(HERMES);
}

/** Bundles the benchmark for Hermes, and compiles away what it lacks, as React Native does. */
export function prepareForHermes(library, inputsFile) {
  const contents = `
    require("./hermes-globals.cjs");
    var lib = require(${JSON.stringify(library)});
    var inputs = JSON.parse(require(${JSON.stringify(inputsFile)}));
    print(JSON.stringify(require("./measure.cjs")(lib, require("./workloads.cjs").url, inputs, Date.now)));`;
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
  const file = join(ROOT, ".cache/bench", `hermes-${basename(library)}-${code.length}.js`);
  writeFileSync(file, code);
  return file;
}

/** Null if the library does not load there. */
export function onHermes(file) {
  try {
    return JSON.parse(execFileSync(HERMES, ["-w", "-O", file], OPTIONS));
  } catch {
    return null;
  }
}
