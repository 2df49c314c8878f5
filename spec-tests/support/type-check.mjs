import { createRequire } from "node:module";
import { output } from "../../scripts/support/run.mjs";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const OPTIONS =
  "--ignoreConfig --noEmit --strict --exactOptionalPropertyTypes --skipLibCheck --module node16 --lib esnext,dom";

/** Compiles a file against the built package and TypeScript's own lib.dom. */
export const typeCheck = (file) => output(process.execPath, [TSC, ...OPTIONS.split(" "), file]);
