// The steps of the build that come before tsc and rollup.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { ENTRIES, NODE_ENTRIES, TYPE_ENTRIES } from "./entries.mjs";
import { reexportWithDefault } from "./one-copy.mjs";

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

for (const folder of ["build", "dist"]) rmSync(folder, { recursive: true, force: true });
write("build/package.json", '{ "type": "module" }\n');

// Resolvers that do not know `exports` look for each subpath as a file.
for (const name of Object.keys(ENTRIES)) {
  if (name === "index") continue;
  const target = posix.relative(posix.dirname(name), `dist/${name}.js`).replace(/^(?!\.)/, "./");
  write(`${name}.js`, `module.exports = require("${target}");\n`);
}

// There is one copy of the types too.
for (const name of Object.keys(ENTRIES)) {
  const declarations = `./${posix.basename(name)}.js`;
  if (name in NODE_ENTRIES) write(`dist/${name}.d.mts`, `export * from "${declarations}";\n`);
  else
    for (const ending of [".d.mts", ".import.d.mts"])
      write(`dist/${name}${ending}`, reexportWithDefault(declarations));
}

// An import that is there for its types is still run.
for (const name of TYPE_ENTRIES) write(`${name}.js`, "// This entry has only types.\n");
