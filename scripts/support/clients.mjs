// The clients of whatwg-url twice over: as `npm ci` installed them in spec-tests/clients, and as a user gets
// them by adding an override to that.

import { cpSync, existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { npmInstall, tarball, writeFiles } from "./project.mjs";
import { temporaryFolder } from "./run.mjs";
import { ROOT } from "./test-data.mjs";

export const STOCK = join(ROOT, "spec-tests/clients");
export const HAS_CLIENTS = existsSync(join(STOCK, "node_modules"));

/** The key of the override that docs/whatwg-url.md gives. */
const SERVED_MAJORS = "whatwg-url@>=11";

/** The name that each release of jsdom is installed under. Jest and Vitest take the plain one. */
export const JSDOMS = { 20: "jsdom-20", 26: "jsdom", 29: "jsdom-29" };
if (parseInt(process.versions.node) >= 22) JSDOMS[31] = "jsdom-31";

/**
 * A project that depends on the clients `names`, with our tarball in place of what `override` selects.
 * The lock file holds every other package to the release that the stock install has.
 */
export async function installOverridden(names, override = SERVED_MAJORS) {
  const { dependencies } = JSON.parse(readFileSync(join(STOCK, "package.json"), "utf8"));
  const folder = temporaryFolder();
  writeFiles(folder, {
    "package.json": JSON.stringify({
      private: true,
      dependencies: Object.fromEntries(names.map((name) => [name, dependencies[name]])),
      overrides: { [override]: `file:${await tarball()}` },
    }),
  });
  cpSync(join(STOCK, "package-lock.json"), join(folder, "package-lock.json"));
  await npmInstall(folder);
  return folder;
}

export function requireFrom(folder) {
  return createRequire(join(folder, "package.json"));
}
