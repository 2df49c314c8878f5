// The build as a package manager starts it, from the scripts `prepare` and `prepack`. The tools in
// devDependencies may be missing then: Bun does not install them for a git URL, and nor do
// `npm link` and `npm pack` in a new clone. They are installed here, for as long as the build takes.

import { execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";

/** In a workspace, a package may be in the node_modules of a folder further up. */
function isInstalled(name, folder = process.cwd()) {
  if (existsSync(join(folder, "node_modules", name))) return true;
  return dirname(folder) !== folder && isInstalled(name, dirname(folder));
}

function run(command) {
  execSync(command, { stdio: "inherit" });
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

const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const hadModules = existsSync("node_modules");

try {
  // The flags undo those of the command that started us, such as the `--global` of `npm link`.
  if (!Object.keys(devDependencies).every((name) => isInstalled(name)))
    run("npm ci --prefix . --global=false --dry-run=false --include=dev --ignore-scripts");
  run("npm run build");
} finally {
  if (!hadModules) rmSync("node_modules", { recursive: true, force: true });
}
