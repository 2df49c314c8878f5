// Where each engine is, and how it runs one file.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { goShell } from "./go-shell.mjs";
import { ROOT } from "./test-data.mjs";

/** A file of a package that the engines or the bundlers install, or undefined. */
export function installed(path) {
  return ["engines", "bundlers"]
    .map((set) => join(ROOT, "spec-tests", set, "node_modules", path))
    .find(existsSync);
}

export function onPath(name) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** A program that spec-tests/engines/install-from-conda.sh installs, or undefined. */
export function fromConda(folder, program) {
  return [join(ROOT, ".cache/engines", folder, "bin", program)].find(existsSync);
}

/** Two come from npm: conda-forge has no Node 0.10, and its Node 8 lacks `altsvc` of `http2`. */
export function node(version) {
  return fromConda(`node-${version}`, "node") ?? installed(`node-${version}/bin/node`);
}

/** npm has only Hermes 0.12, so the variable names another build. */
export const HERMES = process.env.HERMES || installed("hermes-engine-cli/linux64-bin/hermes");

export const QML = ["/usr/lib/qt6/bin/qml"].find(existsSync);

/** Node 20 to 23 have their `canParse` patched. */
const ACTION_ON_THIS_NODE = parseInt(process.versions.node) < 24 ? "patched" : "kept";

/** In JSON, which escapes only the surrogates that are alone. */
const LONE_SURROGATE = /\\ud[89a-f]/;
const NOT_ASCII = /\\ud[89a-f]|[^\0-\x7f]/;

/**
 * The command is undefined where an engine is absent. `action` is what the installer should do.
 * `cannotTake` finds, in the JSON of a case, text that the engine itself mishandles.
 */
export const ENGINES = {
  "Node 0.10": { command: node("0.10"), action: "replaced" },
  "Node 4": { command: node(4), action: "replaced" },
  "Node 6": { command: node(6), action: "replaced" },
  "Node 8": { command: node(8), action: "replaced" },
  "Node 10": { command: node(10), action: "patched" },
  "Node 12": { command: node(12), action: "patched" },
  "Node 14": { command: node(14), action: "patched" },
  "Node 16": { command: node(16), action: "patched" },
  "Node 18": { command: node(18), action: "patched" },
  "this Node": { command: process.execPath, action: ACTION_ON_THIS_NODE },
  "Node 22": { command: node(22), action: "patched" },
  "Node 24": { command: node(24), action: "kept" },
  "Node 26": { command: node(26), action: "kept" },
  Hermes: { command: HERMES, args: ["-w"], action: "replaced" },
  QuickJS: { command: fromConda("quickjs", "qjs"), action: "replaced" },
  Duktape: { command: onPath("duk"), action: "replaced" },
  MuJS: { command: onPath("mujs"), action: "replaced" },
  JavaScriptCore: { command: onPath("jsc"), action: "replaced" },
  "SpiderMonkey 78": { command: onPath("js78"), action: "replaced" },
  Rhino: { command: onPath("rhino"), action: "replaced" },
  goja: {
    // A getter, so that only those who run the shell wait for its build. Debian's goja is of 2017,
    // so the variable names another build.
    get command() {
      return process.env.GOJA || goShell("goja", "github.com/dop251/goja");
    },
    action: "replaced",
    // The built-ins of Debian's give wrong results for other text: see goja.test.mjs.
    cannotTake: process.env.GOJA ? undefined : NOT_ASCII,
  },
  Qt: {
    command: QML && process.execPath,
    args: [join(import.meta.dirname, "qml-shell.mjs")],
    action: "replaced",
  },
  Bun: { command: installed("@oven/bun-linux-x64/bin/bun"), action: "kept" },
  Deno: {
    command: installed("@deno/linux-x64-glibc/deno"),
    args: ["run", "--quiet", "--no-config", "--allow-read"],
    action: "kept",
  },
  // To try a new engine: any shell that runs the file it is given, and has `print`.
  ...(process.env.ENGINE && {
    "your engine": { command: process.env.ENGINE, action: "replaced" },
  }),
};

/** Its strings are code points rather than UTF-16, so it cannot be given a lone surrogate. */
export const NJS = {
  command: onPath("njs"),
  cannotTake: LONE_SURROGATE,
  // Its `print` stops at 2 kB.
  print: 'function (text) { require("fs").writeSync(1, text); }',
};
