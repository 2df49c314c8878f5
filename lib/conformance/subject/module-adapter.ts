// Speaks the protocol for a JavaScript module, in a process of its own. It answers on descriptor 3,
// so that the module may log what it likes.

import { existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { answerWith } from "./answers.js";
import { forEachLine } from "./lines.js";
import type { Classes } from "./protocol.js";
import { declarationOf } from "./supports.js";

type Exports = Partial<Classes> & { default?: Exports };

/** A file as a shell names it, or else what `require` finds. `import` takes the rest as it is. */
function locate(specifier: string): string {
  const isFile = /\.\w+$/.test(specifier) && existsSync(specifier);
  try {
    const found = createRequire(resolve("index.js")).resolve(
      isFile ? resolve(specifier) : specifier,
    );
    return existsSync(found) ? pathToFileURL(found).href : found;
  } catch {
    return specifier;
  }
}

function classesOf(exports: Exports): Classes {
  for (const candidate of [exports, exports.default]) {
    if (typeof candidate?.URL === "function") return candidate as Classes;
  }
  if (typeof exports.default === "function") return { URL: exports.default };
  throw new Error("It exports no class named URL");
}

/** `load` is an `import` that resolves from the working directory. */
export async function serve(
  specifier: string,
  load: (specifier: string) => Promise<Exports>,
): Promise<void> {
  let classes: Classes;
  try {
    classes = classesOf(await load(locate(specifier)));
  } catch (error) {
    const message = String((error as Error)?.message ?? error).replace(
      / imported from .*\[eval\d*]$/,
      "",
    );
    writeFileSync(
      2,
      `${message}. Give an installed package or a file; if only a bundler can load it, bundle it first`,
    );
    process.exit(1);
  }
  writeFileSync(3, `${JSON.stringify({ supports: declarationOf(classes) })}\n`);
  forEachLine(process.stdin, (line) =>
    writeFileSync(3, `${JSON.stringify(answerWith(classes, JSON.parse(line)))}\n`),
  );
}
