// Loads a correct parser with one edit: whatwg-url, which is pinned and follows the standard's text
// step by step, or the one in fast/, which does not.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { temporaryFolder } from "../../scripts/support/run.mjs";

const WHATWG_URL = createRequire(import.meta.url).resolve("whatwg-url");
const FAST = fileURLToPath(new URL("fast/classes.cjs", import.meta.url));

/** Most of a run's time would go to mapping the same domains again. */
const tr46 = createRequire(WHATWG_URL)("tr46");
const mapped = new Map();
function toASCII(domain, options) {
  const key = Object.values(options) + domain;
  if (!mapped.has(key)) mapped.set(key, tr46.toASCII(domain, options));
  return mapped.get(key);
}

/** `edit` takes and gives the text of the file called `name`. */
function loadEdited(entry, name, edit) {
  const modules = new Map();
  function load(file) {
    if (modules.has(file)) return modules.get(file).exports;
    const module = { exports: {} };
    modules.set(file, module);
    const outer = createRequire(file);
    const require = (id) =>
      id === "tr46" ? { toASCII } : id.startsWith(".") ? load(outer.resolve(id)) : outer(id);
    const source = readFileSync(file, "utf8");
    const text = basename(file) === name ? edit(source) : source;
    compileFunction(text, ["exports", "require", "module"])(module.exports, require, module);
    return module.exports;
  }
  const { URL, URLSearchParams } = load(entry);
  return { URL, URLSearchParams };
}

export function mutant(name, edit) {
  return loadEdited(WHATWG_URL, `${name}.js`, edit);
}

export function fastMutant({ file, place, right, wrong } = {}) {
  return loadEdited(FAST, `${file}.cjs`, replacing(place, right, wrong));
}

/** The same as a file, for a subject that can be started afresh. It may have several faults. */
export function fastModule(...edits) {
  const folder = temporaryFolder();
  const idna = JSON.stringify(createRequire(FAST).resolve("evergreen-url/idna"));
  for (const name of ["parser", "classes"]) {
    let text = readFileSync(join(dirname(FAST), `${name}.cjs`), "utf8").replace(
      '"evergreen-url/idna"',
      () => idna,
    );
    for (const { file, place, right, wrong } of edits)
      if (file === name) text = replacing(place, right, wrong)(text);
    writeFileSync(join(folder, `${name}.cjs`), text);
  }
  return join(folder, "classes.cjs");
}

/** An edit that puts `wrong` in place of the first `right` that follows `place`. */
export function replacing(place, right, wrong) {
  return (source) => {
    const at = source.indexOf(right, source.indexOf(place));
    assert.ok(source.includes(place) && at >= 0, `The parser has no ${right} after ${place}`);
    return source.slice(0, at) + wrong + source.slice(at + right.length);
  };
}
