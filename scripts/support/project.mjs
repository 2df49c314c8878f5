// Empty projects with the package installed, as a user would have them.

import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./test-data.mjs";
import { output, temporaryFolder } from "./run.mjs";

let packing;

async function pack(folder) {
  const text = await output("npm", [
    "pack",
    "--ignore-scripts",
    "--silent",
    "--pack-destination",
    folder,
  ]);
  return join(folder, text.split("\n").at(-1));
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
    symlinkSync(join(ROOT, "node_modules", name), target, "junction");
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
