import { createRequire } from "node:module";
import { output } from "../../scripts/support/run.mjs";

const require = createRequire(import.meta.url);

describe("URLPattern's types", () => {
  it("fit those of TypeScript's own lib.dom", () => {
    const options =
      "--ignoreConfig --noEmit --strict --skipLibCheck --module node16 --lib esnext,dom";
    const tsc = require.resolve("typescript/bin/tsc");
    return output(process.execPath, [
      tsc,
      ...options.split(" "),
      "spec-tests/pattern/platform.mts",
    ]);
  });
});
