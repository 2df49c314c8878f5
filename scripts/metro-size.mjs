// What an import adds to a React Native bundle. Metro is installed with the bundlers.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./support/test-data.mjs";

const BUNDLERS = join(ROOT, "spec-tests/bundlers");
const PRESET = join(BUNDLERS, "node_modules/@react-native/babel-preset");

export const HAS_METRO = existsSync(PRESET);

/** The minified bundle of a program, with Metro's own runtime. */
export function bundleWithMetro(contents) {
  const cwd = mkdtempSync(join(tmpdir(), "evergreen-url-"));
  try {
    for (const name of ["package.json", "dist"])
      cpSync(join(ROOT, name), join(cwd, "node_modules/evergreen-url", name), { recursive: true });
    writeFileSync(join(cwd, "package.json"), "{}");
    writeFileSync(join(cwd, "babel.config.json"), JSON.stringify({ presets: [PRESET] }));
    writeFileSync(join(cwd, "index.js"), contents);
    execFileSync(process.execPath, [join(ROOT, "scripts/support/metro.cjs"), "true"], { cwd });
    return readFileSync(join(cwd, "bundle.js"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
