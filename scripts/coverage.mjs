// Reports what the tests run of the TypeScript, and fails if they miss any of the core.
// Usage: npm run coverage -- [--no-engines] [test files, in place of the quick tests]
//
// It builds and tests a copy of the checkout that has counters in its source, so dist/ is left alone.

import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import report from "istanbul-lib-report";
import reports from "istanbul-reports";
import { instrument } from "./coverage/instrument.mjs";
import { addUp, gapsOf, summarize } from "./coverage/report.mjs";
import { listFiles } from "./support/checkout.mjs";
import { findData, HOW_TO_GET_DATA, ROOT } from "./support/test-data.mjs";
import { markdownTable } from "./table.mjs";

/** Each branch, function and statement of these must run. */
const CORE = /^lib\/(parser|host|idna|percent-encoding|classes)\//;

/** Mocha's arguments. The tests that are left out look at the package or at the git checkout. */
const QUICK_TESTS = [
  "--config=spec-tests/suites/quick.json",
  "--ignore=spec-tests/{packaging,scripts,standard}/*",
];

/** Between them, these engines take every branch that is there for an engine. */
const ENGINE_TESTS = ["spec-tests/engines/shells.test.mjs", "--grep=^(Hermes|MuJS|njs|Qt) "];

const COPY = join(ROOT, ".cache/coverage/checkout");
const COUNTERS = join(ROOT, ".cache/coverage/counters");
const PAGES = join(ROOT, ".cache/coverage/report");

/** Gives the files' names. Installed packages are linked, not copied. */
function copyCheckout() {
  const files = listFiles(ROOT);
  for (const file of files) {
    cpSync(join(ROOT, file), join(COPY, file));
    const packages = join(dirname(file), "node_modules");
    if (/(^|\/)package\.json$/.test(file) && existsSync(join(ROOT, packages)))
      symlinkSync(join(ROOT, packages), join(COPY, packages), "junction");
  }
  return files;
}

/** Builds the copy with counters, and gives each source file's text and the counters' places. */
function buildInstrumented(files) {
  const sources = {};
  const places = {};
  // The generated tables have no branch, and tests read them as text.
  for (const file of files.filter((each) =>
    /^(lib|polyfill)\/.*(?<!\.generated)\.ts$/.test(each),
  )) {
    sources[file] = readFileSync(join(COPY, file), "utf8");
    const result = instrument(sources[file], file);
    writeFileSync(join(COPY, file), result.code);
    places[file] = result.places;
  }
  // The counters have no types, and they stop TypeScript from narrowing those of the source.
  const config = JSON.parse(readFileSync(join(COPY, "tsconfig.json"), "utf8"));
  config.compilerOptions.noCheck = true;
  writeFileSync(join(COPY, "tsconfig.json"), JSON.stringify(config));
  execFileSync("npm", ["run", "--silent", "build"], { cwd: COPY, stdio: "inherit" });
  return { sources, places };
}

function passes(args, data) {
  const preload = JSON.stringify(join(COPY, "scripts/coverage/preload.cjs"));
  const env = {
    ...process.env,
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --require ${preload}`,
    URL_COVERAGE_FOLDER: COUNTERS,
    URL_TEST_DATA: data,
  };
  const mocha = ["node_modules/mocha/bin/mocha.js", ...args];
  return spawnSync(process.execPath, mocha, { cwd: COPY, env, stdio: "inherit" }).status === 0;
}

function* readCounters() {
  for (const name of readdirSync(COUNTERS))
    yield JSON.parse(readFileSync(join(COUNTERS, name), "utf8"));
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const { values: options, positionals: tests } = parseArgs({
  options: { "no-engines": { type: "boolean" } },
  allowPositionals: true,
});
const data = findData();
if (!data) throw new Error(HOW_TO_GET_DATA);
rmSync(dirname(COPY), { recursive: true, force: true });
mkdirSync(COUNTERS, { recursive: true });
const { sources, places } = buildInstrumented(copyCheckout());
const runs = [tests.length > 0 ? tests : QUICK_TESTS];
if (!options["no-engines"]) runs.push(ENGINE_TESTS);
const results = runs.map((args) => passes(args, data));

const map = addUp(places, readCounters());
const sourceFinder = (file) => sources[file];
reports
  .create("html")
  .execute(report.createContext({ coverageMap: map, dir: PAGES, sourceFinder }));
console.log(markdownTable([["", "Branches", "Functions", "Statements"], ...summarize(map)]));
console.log(`\nEach line of the source is in ${join(PAGES, "index.html")}`);

for (const file of map.files().filter((each) => CORE.test(each))) {
  const lines = sources[file].split("\n");
  for (const { line, column, what } of gapsOf(map.fileCoverageFor(file)))
    fail(`${file}:${line}:${column + 1}: ${what}: ${lines[line - 1].slice(column)}`);
}
if (results.includes(false)) fail("A test failed, so these figures may be too low.");
