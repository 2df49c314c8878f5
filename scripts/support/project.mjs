// Empty projects with the package installed, as a user would have them.

import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { installed } from "./engines.mjs";
import { ROOT } from "./test-data.mjs";
import { output, temporaryFolder } from "./run.mjs";

let packing;

/** Copies this checkout to `folder`, with what is built but without its history or its dependencies. */
export function copyCheckout(folder) {
  const filter = (path) => !/^(node_modules|\.git|\.cache)$/.test(basename(path));
  cpSync(ROOT, folder, { recursive: true, filter });
}

/** Does what `npm pack` does after its build. It works on a copy, since that edits package.json. */
async function pack(cwd) {
  copyCheckout(cwd);
  await output(process.execPath, ["scripts/build/prepare-script.mjs", "hide"], { cwd });
  return join(cwd, await output("npm", ["pack", "--ignore-scripts", "--silent"], { cwd }));
}

/** The tarball of what is built now. */
export function tarball() {
  return (packing ??= pack(temporaryFolder()));
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Makes packages that this checkout has available to a project. */
export function lend(folder, ...names) {
  for (const name of names) {
    const target = join(folder, "node_modules", name);
    mkdirSync(dirname(target), { recursive: true });
    const own = join(ROOT, "node_modules", name);
    symlinkSync(existsSync(own) ? own : installed(name), target, "junction");
  }
}

export function npmInstall(cwd, ...specifiers) {
  return output("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...specifiers], {
    cwd,
  });
}

/** `specifier` is what `npm install` is given. The default is the tarball. */
export async function newProject(specifier) {
  // One level down, so that its "../shared" is ours too.
  const folder = join(temporaryFolder(), "app");
  writeFiles(folder, { "package.json": '{ "name": "app", "private": true }' });
  await npmInstall(folder, specifier ?? (await tarball()));
  return folder;
}
