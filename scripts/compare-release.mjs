// Holds this build to an earlier release on generated input. A release is a hundred times as fast as
// whatwg-url, so this covers far more than the tests can.
// Usage: npm run test:release -- [--commit <the last release>] [--count 20000000] [--seed 1]

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect, parseArgs } from "node:util";
import {
  generateAbsoluteURL,
  generateAssignment,
  generateDomain,
  generateQuery,
  generateReference,
} from "../build/lib/conformance/diff/generate.js";
import { Random } from "../build/lib/conformance/diff/random.js";
import { STATES } from "../build/lib/parser/states/index.js";
import { componentsOf } from "./support/components.mjs";
import { ROOT } from "./support/test-data.mjs";

const RELEASES = JSON.parse(readFileSync(join(ROOT, "releases.json"), "utf8"));

const { values: options } = parseArgs({
  options: {
    commit: { type: "string", default: RELEASES.at(-1).commit },
    count: { type: "string", default: "20000000" },
    seed: { type: "string", default: "1" },
  },
});
const count = Number(options.count);
if (!(count >= 1)) throw new Error("--count takes a number from 1 up");
const random = new Random(Number(options.seed));

function git(...args) {
  return execFileSync("git", args, { cwd: ROOT, maxBuffer: 2 ** 28, stdio: "pipe" });
}

function idOf(commit) {
  try {
    return String(git("rev-parse", "--verify", "--end-of-options", `${commit}^{commit}`)).trim();
  } catch {
    console.error(
      `This clone has no commit ${commit}. If it is shallow, run "git fetch --unshallow".`,
    );
    process.exit(2);
  }
}

/** Builds a commit with its own tools, once, and returns its folder. */
function build(commit) {
  const id = idOf(commit);
  const folder = join(ROOT, ".cache/releases", id);
  console.log(`Comparing with ${id}`);
  if (!existsSync(join(folder, "dist/polyfill.lite.min.js"))) {
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x"], { cwd: folder, input: git("archive", id) });
    execFileSync("npm", ["ci", "--no-audit", "--no-fund"], { cwd: folder, stdio: "inherit" });
  }
  return folder;
}

function load(folder) {
  const require = createRequire(join(folder, "dist/"));
  return { ...require("./index.js"), ...require("./idna.js"), ...require("./validation.js") };
}

const [ours, release] = [ROOT, build(options.commit)].map(load);

function validURL() {
  for (;;) {
    const input = generateAbsoluteURL(random);
    if (release.URL.canParse(input)) return input;
  }
}

/** An href with up to two edits, since the parser treats what is nearly serialized specially. */
function nearlySerialized() {
  let text = new release.URL(validURL()).href;
  for (let edits = random.below(3); edits > 0; edits--) {
    const at = random.below(text.length + 1);
    const inserted = random.oneIn(4) ? "" : String.fromCharCode(random.below(0x82));
    text = text.slice(0, at) + inserted + text.slice(at + random.below(2));
  }
  return text;
}

/** Code points that are near each other, and so often make a valid label of one script. */
function internationalDomain() {
  const start = random.below(random.oneIn(8) ? 0x20000 : 0x3400);
  const label = () =>
    String.fromCodePoint(
      ...random.several(1, 8, () => (random.oneIn(4) ? 0x61 : start) + random.below(26)),
    );
  return random.oneIn(3) ? generateDomain(random) : random.several(1, 3, label).join(".");
}

/** The parser reads long input in another way. */
const PADDINGS = ["#", "?", "/", "/../"].map((start) => start + "a".repeat(1024));

function step() {
  if (!random.oneIn(4)) return generateAssignment(random);
  const text = () => (random.oneIn(2) ? random.pick(["a", "b", ""]) : generateQuery(random));
  return [random.pick(["append", "set", "delete", "sort"]), text(), text()];
}

function parse({ URL }, input, base) {
  return componentsOf(new URL(input, base));
}

/** Each kind of case has its share of the run, its arguments, and what is done with them. */
const KINDS = {
  "absolute URLs": [5, () => [generateAbsoluteURL(random)], parse],
  "nearly serialized URLs": [5, () => [nearlySerialized()], parse],
  references: [5, () => [generateReference(random), nearlySerialized()], parse],
  "long references": [
    1,
    () => [generateReference(random) + random.pick(PADDINGS), validURL()],
    parse,
  ],
  "international hosts": [1, () => [`https://${internationalDomain()}/`], parse],
  "setter sequences": [
    5,
    () => [validURL(), random.several(1, 5, step), random.oneIn(2)],
    ({ URL }, start, steps, readsEachTime) => {
      const url = new URL(start);
      const seen = [];
      for (const [name, ...args] of steps) {
        if (name in url) seen.push(outcome(() => (url[name] = args[0])));
        else url.searchParams[name](...args);
        if (readsEachTime) seen.push(componentsOf(url));
      }
      return [seen, componentsOf(url), [...url.searchParams]];
    },
  ],
  "records and validation errors": [
    1,
    // A lone surrogate is left out: release 3e00c6b wrongly takes it for a URL code point.
    () => [generateReference(random).toWellFormed(), validURL()],
    ({ check, parseURL }, input, base) => [
      check(input, base),
      parseURL(input, { baseURL: parseURL(base) }),
    ],
  ],
  "state overrides": [
    1,
    () => [generateAssignment(random)[1], validURL(), random.pick(Object.keys(STATES)), validURL()],
    ({ basicURLParse, parseURL }, input, start, stateOverride, base) => {
      const url = parseURL(start);
      const baseURL = parseURL(base);
      // The standard never enters these states with such a URL, or such a base.
      if ((typeof url.path === "string") !== (stateOverride === "opaque path")) return;
      if (stateOverride.startsWith("file") && url.scheme !== "file") return;
      if (
        /relative|no scheme/.test(stateOverride) &&
        (url.scheme !== baseURL.scheme || typeof baseURL.path === "string")
      )
        return;
      if (/relative/.test(stateOverride) && baseURL.scheme === "file") return;
      return [basicURLParse(input, { url, baseURL, stateOverride }) === url, url];
    },
  ],
  "Punycode labels": [
    1,
    () => {
      const ascii =
        release.toASCII(internationalDomain()) ?? `xn--${random.below(2 ** 30).toString(36)}`;
      const at = random.below(2 * ascii.length);
      return [ascii.slice(0, at) + random.pick([..."az09-_"]) + ascii.slice(at + 1)];
    },
    ({ toUnicode }, domain) => toUnicode(domain, { checkBidi: true, checkJoiners: true }),
  ],
};

function outcome(action) {
  try {
    return action();
  } catch (error) {
    if (error.code !== "ERR_INVALID_URL") throw error;
    return error.message;
  }
}

const shares = Object.values(KINDS).reduce((sum, [share]) => sum + share, 0);
for (const [kind, [share, generate, action]] of Object.entries(KINDS)) {
  const cases = Math.ceil((count * share) / shares);
  let differences = 0;
  for (let i = 0; i < cases; i++) {
    const args = generate();
    const [actual, expected] = [ours, release].map((library) =>
      JSON.stringify(outcome(() => action(library, ...args))),
    );
    if (actual !== expected && differences++ < 5)
      console.error(inspect({ args, actual, expected }, { depth: 4 }));
  }
  console.log(`${cases.toLocaleString("en")} ${kind}: ${differences} differences`);
  if (differences > 0) process.exitCode = 1;
}
