// Puts Istanbul's counters into the TypeScript before it is built. A branch then has one counter,
// whichever bundle it ends up in and whichever engine runs it.

import assert from "node:assert/strict";
import { createInstrumenter } from "istanbul-lib-instrument";

const instrumenter = createInstrumenter({
  esModules: true,
  compact: false,
  parserPlugins: ["typescript"],
});

/** The function through which Istanbul's code reaches the counters of its file. */
const ACCESSOR = /^function (cov_\w+)\(\) \{\n[^]*?\n\}$/m;

/**
 * Puts a variable in place of that function, which needs `new Function` and writes to the global
 * object, which Qt freezes. It would also carry the place of every counter into every bundle.
 */
function withPlainCounters(code, file, { s, f, b }) {
  const [accessor, name] = ACCESSOR.exec(code) ?? assert.fail("Istanbul's output has a new form");
  const zeros = JSON.stringify({ s: Object.values(s), f: Object.values(f), b: Object.values(b) });
  const all = '(typeof __counters__ === "object" ? __counters__ : {})';
  return code
    .replace(accessor, () => `var ${name} = (${all}[${JSON.stringify(file)}] ||= ${zeros});`)
    .replaceAll(`${name}()`, name);
}

/** The source with counters, and Istanbul's record of where each of them is. */
export function instrument(source, file) {
  // With no way to excuse a branch, a figure of 100% means that each one has run.
  assert.doesNotMatch(source, /istanbul ignore/, `${file} hides code from the coverage`);
  // A counter would come between this annotation and its call, and Rollup warns of that.
  const code = instrumenter.instrumentSync(source, file).replace(/\/\*[#@]__PURE__\*\//g, "");
  const places = instrumenter.lastFileCoverage();
  return { code: withPlainCounters(code, file, places), places };
}
