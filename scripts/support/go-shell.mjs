// Builds the shell of an engine that is a Go library, from Debian's package of its source.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./test-data.mjs";

const GOPATH = "/usr/share/gocode";
const built = new Set();

/** The program made of `name`.go beside this file, or undefined if `library` is not installed. */
export function goShell(name, library) {
  if (!existsSync(join(GOPATH, "src", library))) return undefined;
  const program = join(ROOT, ".cache/engines", name);
  if (!built.has(name)) {
    execFileSync("go", ["build", "-o", program, join(import.meta.dirname, `${name}.go`)], {
      env: { ...process.env, GO111MODULE: "off", GOPATH },
    });
    built.add(name);
  }
  return program;
}
