// `node prepare-script.mjs hide` before packing, and `restore` after it.
//
// Package managers build a git URL, a workspace or a link only if package.json has the script
// `prepare`. A tarball needs no build, but npm reports that script as one that it has blocked, and
// refuses the tarball under `--strict-allow-scripts`. So the script has another name while we pack.
// A pack that fails halfway leaves that name, which a test reports and the next pack puts back.

import { readFileSync, writeFileSync } from "node:fs";

const NAMES = {
  hide: ['"prepare":', '"prepare:hidden":'],
  restore: ['"prepare:hidden":', '"prepare":'],
};

const [from, to] = NAMES[process.argv[2]];
writeFileSync("package.json", readFileSync("package.json", "utf8").replace(from, to));
