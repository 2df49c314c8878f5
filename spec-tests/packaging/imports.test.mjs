import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { ROOT } from "../../scripts/support/test-data.mjs";

/** The source files that `file` imports, for their types too. */
function importsOf(file) {
  return [...readFileSync(file, "utf8").matchAll(/^[^/]*from "(\.[^"]+)\.js";$/gm)].map((match) =>
    join(dirname(file), `${match[1]}.ts`),
  );
}

function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(ROOT, folder, name));
}

describe("the source", () => {
  it("of lib/ imports nothing from outside it", () => {
    const files = filesIn("lib");
    assert.deepEqual(
      files.flatMap(importsOf).filter((file) => !files.includes(file)),
      [],
    );
  });

  it("has no import cycle", () => {
    const files = ["lib", "polyfill"].flatMap(filesIn);
    const done = new Set();
    let imports = 0;
    function visit(file, trail) {
      assert(
        !trail.includes(file),
        [...trail, file].map((each) => relative(ROOT, each)).join(" → "),
      );
      if (done.has(file)) return;
      for (const imported of importsOf(file)) {
        imports++;
        visit(imported, [...trail, file]);
      }
      done.add(file);
    }
    for (const file of files) visit(file, []);
    assert(imports > files.length);
  });
});
