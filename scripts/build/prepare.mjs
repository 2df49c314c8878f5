// The steps of the build that come before tsc and rollup.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { FULL_ENTRIES, LITE_ENTRIES, NODE_ENTRIES } from "./entries.mjs";

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

for (const folder of ["build", "dist"]) rmSync(folder, { recursive: true, force: true });
write("build/package.json", '{ "type": "module" }\n');

// Resolvers that do not know `exports` look for each subpath as a file.
for (const name of Object.keys({ ...FULL_ENTRIES, ...LITE_ENTRIES, ...NODE_ENTRIES })) {
  if (name === "index") continue;
  const target = posix.relative(posix.dirname(name), `dist/${name}.js`).replace(/^(?!\.)/, "./");
  write(`${name}.js`, `module.exports = require("${target}");\n`);
}
