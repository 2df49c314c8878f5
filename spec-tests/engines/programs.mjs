// Builds the one file that an engine is given. Several shells skip a second file silently.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { counted } from "../../scripts/coverage/counters.cjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { output, temporaryFolder } from "../../scripts/support/run.mjs";

const folder = temporaryFolder();

export function source(path) {
  return readFileSync(join(ROOT, path), "utf8");
}

export const SCRIPT = source("dist/polyfill.min.js");

/** An ES5 script that puts the exports of a built module in the variable `name`. */
export function moduleAs(name, path) {
  const contents = `import * as all from "./${path}"; for (var key in all) ${name}[key] = all[key];`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    target: "es5",
    write: false,
  });
  return `var ${name} = {};${outputFiles[0].text}`;
}

/** JSON in ASCII. MuJS needs that of source, and shells differ in what they print. */
export function toASCIIJSON(value) {
  return JSON.stringify(value).replace(/[\u007f-\uffff]/g, function (c) {
    return "\\u" + (0x10000 + c.charCodeAt(0)).toString(16).slice(1);
  });
}

/** An ES5 expression for a value of JSON's kinds. Debian's goja drops a lone surrogate from a literal. */
export function toLiteral(value) {
  const spelled = JSON.stringify(value).replace(/\\(?:u(d[89a-f]..)|.)/g, (escape, surrogate) =>
    surrogate ? `" + String.fromCharCode(0x${surrogate}) + "` : escape,
  );
  return spelled.replace(/[\u007f-\uffff]/g, (c) => toASCIIJSON(c).slice(1, -1));
}

/** The cases that can be put to an engine. */
export function casesFor({ cannotTake }, cases) {
  return cases.filter((each) => !cannotTake?.test(JSON.stringify(each)));
}

const PRINT = 'typeof print === "function" ? print : console.log';

/** Runs `parts` as one script, and returns the value of `expression`. */
export const evaluate = counted(
  async ({ command, args = [], print = PRINT }, parts, expression) => {
    const file = join(folder, "program.js");
    // Node 0.10 would take "%" for a format.
    const report = `(${print})((${toASCIIJSON})(${expression}).split("%").join("\\\\u0025"));`;
    writeFileSync(file, [...parts, report].join("\n;"));
    const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    return JSON.parse(await output(command, [...args, file], { cwd: folder, env }));
  },
);
