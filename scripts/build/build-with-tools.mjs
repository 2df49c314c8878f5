// The build as a package manager starts it, from the scripts `prepare` and `prepack`. It runs in a
// temporary copy, with tools of its own, where it cannot run in place:
//
// - The devDependencies are missing, as for `npm pack` or `npm link` in a new clone.
// - The package is inside a node_modules folder, where Bun builds a git URL. tsc and
//   rollup-plugin-dts take files there for a library's, and their output is wrong with no error.

import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";

/** In a workspace, a package may be in the node_modules of a folder further up. */
function isInstalled(name, folder = process.cwd()) {
  if (existsSync(join(folder, "node_modules", name))) return true;
  return dirname(folder) !== folder && isInstalled(name, dirname(folder));
}

function canBuildInPlace() {
  const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const hasTools = Object.keys(devDependencies).every((name) => isInstalled(name));
  return hasTools && !process.cwd().split(sep).includes("node_modules");
}

function run(command, cwd) {
  execSync(command, { cwd, stdio: "inherit" });
}

function buildInCopy() {
  const copy = mkdtempSync(join(tmpdir(), "evergreen-url-build-"));
  const filter = (path) => !["node_modules", ".git"].includes(basename(path));
  try {
    // One entry at a time: pnpm's temporary folder lies in node_modules, and "." cannot be copied into itself.
    for (const name of readdirSync(".").filter(filter))
      cpSync(name, join(copy, name), { recursive: true, filter });
    // The flags undo those of the command that started us, such as the `--global` of `npm link`.
    run("npm ci --prefix . --global=false --dry-run=false --include=dev --ignore-scripts", copy);
    run("npm run build", copy);
    for (const folder of ["build", "dist"]) rmSync(folder, { recursive: true, force: true });
    // Without `force`, only what the build has made comes back.
    for (const name of readdirSync(copy).filter(filter))
      cpSync(join(copy, name), name, { recursive: true, filter, force: false });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/**
 * For `npm install --global` of a git URL, npm would link to a temporary clone, delete that, and
 * report success. It sets the first of these variables while it prepares the clone.
 */
function wouldLinkToNothing(env) {
  const isGlobal = env.npm_config_global === "true";
  return env._PACOTE_NO_PREPARE_ && isGlobal && env.npm_config_install_links !== "true";
}

if (wouldLinkToNothing(process.env))
  throw new Error("To install evergreen-url globally from a git URL, give npm --install-links");

if (canBuildInPlace()) run("npm run build");
else buildInCopy();
