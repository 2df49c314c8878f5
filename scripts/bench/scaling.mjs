// Shows that time grows in step with the input. Each shape runs in a process of its own.
//
//     --engine NAME   One of scripts/support/engines.mjs, such as goja. The default is this Node.
//     --only NAME     Runs just one shape, or those of one file of shapes/, such as url.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { transformSync } from "@swc/core";
import { buildSync } from "esbuild";
import { ENGINES } from "../support/engines.mjs";
import { temporaryFolder } from "../support/run.mjs";
import { markdownTable } from "../table.mjs";
import { importAll } from "./folders.mjs";

const { values: options } = parseArgs({
  options: { engine: { type: "string" }, only: { type: "string" } },
});

const THIS_NODE = { command: process.execPath, args: ["--max-old-space-size=256"] };
const { command, args = [] } = options.engine ? (ENGINES[options.engine] ?? {}) : THIS_NODE;
if (!command) throw new Error(`${options.engine} is not an installed engine: see docs/engines.md`);

/** In characters. Most other engines are interpreters. Their forms have 4,000 and 40,000 pairs. */
const SIZES = options.engine ? [24_000, 240_000] : [200_000, 2_000_000];

/** A script whose variable `bench` has the `shapes` of one file, and `measure`. */
function compile(file) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { default as shapes } from "./shapes/${file}.mjs";
        export { measure } from "./measure-shape.mjs";`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    globalName: "bench",
    write: false,
  });
  if (!options.engine) return outputFiles[0].text;
  return transformSync(outputFiles[0].text, {
    isModule: false,
    jsc: { target: "es5", assumptions: { iterableIsArray: true }, output: { charset: "ascii" } },
  }).code;
}

const program = join(temporaryFolder(), "shape.js");

function run(script, name) {
  const times = `bench.measure(bench.shapes[${JSON.stringify(name)}], [${SIZES}])`;
  writeFileSync(program, `${script};(typeof print === "function" ? print : console.log)(${times})`);
  return JSON.parse(execFileSync(command, [...args, program], { timeout: 300_000 }));
}

const rows = [];
for (const [file, shapes] of Object.entries(await importAll("shapes"))) {
  let script;
  for (const name of Object.keys(shapes)) {
    if (options.only && options.only !== file && options.only !== name) continue;
    const [small, large] = run((script ??= compile(file)), name);
    rows.push([name, small.toFixed(1), large.toFixed(1), (large / small).toFixed(0)]);
  }
}

const heading = (size) => `${size < 1e6 ? `${size / 1e3} kB` : `${size / 1e6} MB`}, ms`;
console.log(markdownTable([["Shape", ...SIZES.map(heading), "Growth"], ...rows]));
