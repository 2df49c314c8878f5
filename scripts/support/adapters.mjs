// The adapters in examples/ whose parsers Debian or npm has, for their test and for the scoreboard.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./test-data.mjs";
import { output } from "./run.mjs";
import { CHROMIUM } from "./chromium.mjs";
import { ENGINES, onPath } from "./engines.mjs";

const BUILT = join(ROOT, ".cache/adapters");
const example = (path) => join(ROOT, "examples", path);
const commandOf = (...words) => words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
const versionIn = (text) => /\d+(?:\.\d+)+/.exec(text)[0];

function runtime({ command: tool }, ...args) {
  return {
    tool,
    prepare: async () => ({
      command: `DENO_NO_UPDATE_CHECK=1 DO_NOT_TRACK=1 ${commandOf(tool, ...args, example("js/runtime_adapter.mjs"))}`,
      version: versionIn(await output(tool, ["--version"])),
    }),
  };
}

function browser(tool, ...args) {
  return {
    tool,
    prepare: async () => ({
      command: commandOf(process.execPath, example("js/browser_adapter.mjs"), tool, ...args),
      version: versionIn(await output(tool, ["--version"])).split(".")[0],
    }),
  };
}

async function buildRust() {
  const cwd = join(BUILT, "rust");
  cpSync(example("rust"), cwd, { recursive: true, preserveTimestamps: true });
  const fromDebian = [
    "--offline",
    '--config=source.crates-io.replace-with="debian"',
    '--config=source.debian.directory="/usr/share/cargo/registry"',
  ];
  await output("cargo", ["build", "--jobs=1", "--target-dir=target", ...fromDebian], { cwd });
  return {
    command: commandOf(join(cwd, "target/debug/rust-url-adapter")),
    version: versionIn(
      (await output("cargo", ["pkgid", "url", ...fromDebian], { cwd })).split("#")[1],
    ),
  };
}

async function buildGo() {
  await output("go", ["build", "-p=1", "-o", join(BUILT, "go"), example("go/main.go")]);
  return {
    command: commandOf(join(BUILT, "go")),
    version: versionIn(await output("go", ["version"])),
  };
}

/** `tool` is undefined where it is absent. `prepare` gives the command, and the parser's version. */
export const ADAPTERS = {
  Bun: runtime(ENGINES.Bun),
  Deno: runtime(ENGINES.Deno, "run", "--no-config"),
  // CI may run as root, where Chromium has no sandbox.
  Chromium: browser(CHROMIUM, "--no-sandbox"),
  Firefox: browser(onPath("firefox-esr") ?? onPath("firefox")),
  "rust-url": { tool: onPath("cargo"), prepare: buildRust },
  "Go net/url": { tool: onPath("go"), prepare: buildGo },
};
