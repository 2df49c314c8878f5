// After an install, each of Node's APIs that takes a URL or a form does the right thing or throws.

import assert from "node:assert/strict";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { newProject, writeFiles } from "../../scripts/support/project.mjs";
import { output, temporaryFolder } from "../../scripts/support/run.mjs";
import { echo, serve } from "../support/server.mjs";
import { ENGINES } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";

const NEVER = Infinity;

/** The first of the tested releases on which each check is right. Before that it throws. */
const RIGHT_SINCE = {
  "http.get": 0,
  "http.request": 0,
  "https.get": 0,
  "https.request": 0,
  "new ClientRequest": 0,
  "https.get, with a URL from URL.parse that was then edited": 0,
  "https.get, with options": 10,
  "https.get, with only options": 0,
  "http2.connect": 8,
  "http2 altsvc": 8,
  "url.format": 0,
  "url.format, with options": 0,
  "url.format, with unicode": 8,
  "url.format, with a host that Node refuses": 26,
  "url.fileURLToPath": 10,
  "url.urlToHttpOptions": 14,
  "url.URL, as a base": 6,
  "instanceof, both ways": 6,
  URLPattern: 24,
  "crypto.createPrivateKey": 26,
  "url.URLSearchParams": 6,
  "fs.readFileSync": 8,
  "fs.readFile": 8,
  "fs.writeFileSync and renameSync": 8,
  "fs.existsSync": 8,
  "fs.exists": 8,
  "fs.realpathSync": 8,
  "fs.createReadStream": 8,
  "fs.watch": 8,
  "fs.promises": 10,
  "fs.cpSync": 16,
  "fs.openAsBlob": 20,
  "fs.globSync": 22,
  "process.loadEnvFile": 20,
  "sqlite.DatabaseSync": 22,
  "module.createRequire": 12,
  "module.findPackageJSON": 22,
  "module.register": 18,
  "child_process.execFile, as cwd": 14,
  "child_process.spawnSync, as cwd": 14,
  "child_process.fork": 16,
  Worker: 12,
  "http.get, to a server": 0,
  "fetch, with a form": 18,
  "fetch, as the referrer": 18,
  Request: 18,
  Response: 18,
  "Response.redirect": 18,
  WebSocket: 22,
};

function expectedOn(release, isReplaced) {
  const since = { ...RIGHT_SINCE };
  // It reads the private state of Node's class.
  if (isReplaced) since["crypto.createPrivateKey"] = NEVER;
  // There, the work is done by our parser.
  if (release < 8) since["url.format, with a host that Node refuses"] = 0;
  return Object.fromEntries(
    Object.entries(since).map(([name, first]) => [name, release >= first ? "right" : "throws"]),
  );
}

const AUTO = 'require("evergreen-url/auto");';
const FORCE = 'require("evergreen-url/polyfill").install({ force: true });';
const FORCE_LITE = FORCE.replace("/polyfill", "/lite/polyfill");
const IMPORT_AND_FORCE =
  'import { install } from "evergreen-url/polyfill"; install({ force: true });';

/** Ways to install. `isAuto` marks those that keep a sound class, and `since` the first release. */
const INSTALLS = {
  "/auto": { code: AUTO, isAuto: true },
  "/auto, preloaded": { code: "", flags: ["-r", "evergreen-url/auto"], isAuto: true, since: 4 },
  "/auto, over a broken polyfill": { code: `global.URL = function () {}; ${AUTO}` },
  force: { code: FORCE },
  "force, from the script": {
    code: 'require("evergreen-url/dist/polyfill.min.js"); EvergreenURL.install({ force: true });',
  },
  "force, in a bundle": { code: FORCE, isBundled: true },
  "force, from two copies in turn": { code: FORCE_LITE + FORCE + FORCE_LITE + FORCE },
  "force, once fetch is loaded": { code: `new Headers(); ${FORCE}`, since: 18 },
  "force, in an ES module": { code: IMPORT_AND_FORCE, isModule: true, since: 12 },
  "force, from two copies in an ES module": {
    code: `import { install as lite } from "evergreen-url/lite/polyfill"; lite({ force: true }); ${IMPORT_AND_FORCE}`,
    isModule: true,
    since: 12,
  },
};

const BESIDE_A_REQUIRED_CLASS = {
  "/auto": INSTALLS["/auto"],
  "/auto in an ES module": {
    code: `import "evergreen-url/auto"; import module from "module"; const require = module.createRequire(import.meta.url);`,
    isModule: true,
    since: 12,
  },
};

const CHECKS = JSON.stringify(join(import.meta.dirname, "node-apis.cjs"));

describe("Node's own APIs", () => {
  let server, cwd;
  before(async () => ([server, cwd] = await Promise.all([serve(echo), newProject()])));
  after(() => server.close());

  async function runChecks(command, { code, flags = [], isModule, isBundled }, classes = "global") {
    if (isBundled) {
      const stdin = { contents: code, resolveDir: cwd };
      // For a browser, where asking for a Node module is an error.
      const options = { stdin, bundle: true, platform: "browser", target: "es5", write: false };
      code = buildSync(options).outputFiles[0].text;
    }
    const file = isModule ? "main.mjs" : "main.cjs";
    const load = isModule ? `import check from ${CHECKS}` : `var check = require(${CHECKS})`;
    const call = `check(${classes}, "${server.origin}", ${JSON.stringify(temporaryFolder())})`;
    writeFiles(cwd, { [file]: [code, load, call].join("\n;") });
    const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    return JSON.parse(await output(command, [...flags, file], { cwd, env }));
  }

  for (const [name, { command, action }] of Object.entries(ENGINES)) {
    if (!name.includes("Node")) continue;
    const release = parseInt(name === "this Node" ? process.versions.node : name.slice(5));

    describeWith(command, `on ${name}`, () => {
      for (const [title, install] of Object.entries(INSTALLS)) {
        if (release < install.since) continue;
        it(`are right or throw after ${title}`, async () => {
          const isReplaced = !install.isAuto || action === "replaced";
          const expected = expectedOn(release, isReplaced);
          // Node 18 ignores the options that follow a URL of its own, with or without an install.
          if (release === 18 && !isReplaced)
            expected["https.get, with options"] = "wrong: api.test:8443 /p?q Basic dTpw";
          assert.deepEqual(await runChecks(command, install), expected);
        });
      }

      for (const [title, install] of Object.entries(BESIDE_A_REQUIRED_CLASS)) {
        if (release < install.since) continue;
        it(`send a request to a required URL's host after ${title}`, async () => {
          const outcomes = await runChecks(command, install, 'require("evergreen-url")');
          const expected = expectedOn(release, true);
          for (const check of Object.keys(expected).filter((each) => /http|^fs/.test(each)))
            assert.equal(outcomes[check], expected[check], check);
        });
      }
    });
  }

  /** `refused` matches the checks that are right with the runtime's own class and throw with ours. */
  const OTHER_RUNTIMES = {
    Bun: { flags: [], refused: /^(fs\.(?!exists)|url\.fileURLToPath|child_process|Worker)/ },
    Deno: { flags: ["run", "--quiet", "--no-config", "--allow-all"] },
  };
  for (const [name, { flags, refused }] of Object.entries(OTHER_RUNTIMES)) {
    const { command } = ENGINES[name];
    describeWith(command, `on ${name}`, () => {
      it("do as they did before, or throw, after force", async () => {
        const expected = await runChecks(command, { code: "", flags });
        assert.equal(expected["fs.existsSync"], "right");
        // Their own class refuses this host, and ours does not.
        expected["url.format, with a host that Node refuses"] = "right";
        for (const check in expected) if (refused?.test(check)) expected[check] = "throws";
        assert.deepEqual(await runChecks(command, { code: FORCE, flags }), expected);
      });
    });
  }
});
