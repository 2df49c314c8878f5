import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { listFiles } from "../../scripts/support/checkout.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](\.[^"'`]*)/g;

describe("the scripts", () => {
  it("import nothing from the tests, which import from them", () => {
    const imports = listFiles(ROOT)
      .filter((file) => /^(scripts\/.*|[^/]*\.config)\.[cm]?js$/.test(file))
      .flatMap((file) =>
        [...readFileSync(join(ROOT, file), "utf8").matchAll(IMPORT)].map(([, path]) => ({
          file,
          imported: posix.join(file, "..", path),
        })),
      );
    assert(imports.some(({ imported }) => imported === "scripts/support/test-data.mjs"));
    // The engines are installed beside their tests, and are not tests.
    assert.deepEqual(
      imports.filter(({ imported }) => /^spec-tests\/(?!.*node_modules\/)/.test(imported)),
      [],
    );
  });
});
