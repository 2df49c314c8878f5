// The recipes of docs/package.md, each under its real package manager.
//
// A build takes half a minute, and most managers run it twice. So the package is really built on one
// route for each way in which its tools get installed. The other routes use a repository whose build
// needs one small tool and copies what is built here.

import assert from "node:assert/strict";
import { chmodSync, createReadStream, existsSync, mkdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ENGINES, installed, node } from "../../scripts/support/engines.mjs";
import { copyCheckout, tarball, writeFiles } from "../../scripts/support/project.mjs";
import { output, run, temporaryFolder } from "../../scripts/support/run.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { assertWorks } from "../support/package.mjs";
import { recipe } from "../support/recipes.mjs";
import { serve } from "../support/server.mjs";
import { managerEnvironment } from "./managers.mjs";

const URL_IN_DOCS = "https://git.example/evergreen-url.git";

/** The commands that each puts first on the path. npm 11 is this Node's own. */
const MANAGERS = {
  "npm 11": {},
  "npm 12": { npm: installed("npm-12/bin/npm-cli.js"), node: node(24) },
  "pnpm 10": { pnpm: installed("pnpm-10/bin/pnpm.cjs") },
  "pnpm 12": { pnpm: installed("@pnpm/exe.linux-x64/pnpm") },
  "Yarn 1": { yarn: installed("yarn/bin/yarn.js") },
  "Yarn 4": { yarn: installed("@yarnpkg/cli-dist/bin/yarn.js") },
  Bun: { bun: ENGINES.Bun.command },
};

const COPYING_BUILD = `
  require("acorn");
  const { cpSync, readFileSync } = require("node:fs");
  const stubs = readFileSync(".gitignore", "utf8").split("exports\`")[1].trim().split("\\n");
  for (const path of ["/dist", ...stubs])
    cpSync(${JSON.stringify(ROOT)} + path, "." + path, { recursive: true });`;

async function useCopyingBuild(cwd) {
  const manifest = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  manifest.devDependencies = { acorn: manifest.devDependencies.acorn };
  manifest.scripts.build = "node build.cjs";
  writeFiles(cwd, { "package.json": JSON.stringify(manifest), "build.cjs": COPYING_BUILD });
  await output("npm", ["install", "--package-lock-only", "--ignore-scripts"], { cwd });
}

/** A git repository of this checkout, after `edit` if that is given. */
async function newRepository(edit) {
  const cwd = join(temporaryFolder(), "evergreen-url.git");
  copyCheckout(cwd);
  await edit?.(cwd);
  const settings = ["user.name=Test", "user.email=test@example.test", "commit.gpgsign=false"];
  const git = (...args) =>
    output("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], { cwd });
  await git("init");
  await git("add", ".");
  await git("commit", "--message", "Test");
  await git("update-server-info");
  return { folder: cwd, url: pathToFileURL(cwd).href, commit: await git("rev-parse", "HEAD") };
}

/** An empty project. Its commands find `manager` on the path, and `url` in place of the docs' URL. */
async function emptyProject(manager, { url } = {}, settings = {}) {
  const [cwd, bin] = [join(temporaryFolder(), "app"), temporaryFolder()];
  writeFiles(cwd, { "package.json": '{ "name": "app", "private": true }' });
  for (const [name, file] of Object.entries(MANAGERS[manager])) {
    const command = /\.c?js$/.test(file) ? `node "${file}"` : `"${file}"`;
    writeFiles(bin, { [name]: `#!/bin/sh\nexec ${command} "$@"\n` });
    chmodSync(join(bin, name), 0o755);
  }
  const env = {
    ...(await managerEnvironment()),
    PATH: bin + delimiter + process.env.PATH,
    npm_config_prefer_offline: "true",
    // The checks load the package with plain Node.
    YARN_NODE_LINKER: "node-modules",
    ...settings,
  };
  const shell = (script) => ["sh", ["-ec", script.replaceAll(URL_IN_DOCS, url)], { cwd, env }];
  return {
    cwd,
    succeeds: (script) => output(...shell(`exec 2>&1\n${script}`)),
    async fails(script) {
      const { status, stdout, stderr } = await run(...shell(script));
      assert.notEqual(status, 0, stdout + stderr);
      return stdout + stderr;
    },
  };
}

const documented = (heading) => recipe("package.md", heading);
const lastLine = (script) => script.trim().split("\n").at(-1);
const isInstalled = Object.values(MANAGERS).flatMap(Object.values).every(Boolean);

describeWith(isInstalled, "the package is built and works", () => {
  let real, quick;
  before(async () => {
    real = await newRepository();
    quick = await newRepository(useCopyingBuild);
  });

  it("from the tarball of a new clone, which has no script for npm to block", async () => {
    const { cwd, succeeds } = await emptyProject("npm 12", quick);
    await succeeds(`git clone ${URL_IN_DOCS} ../clone`);
    await succeeds(`cd ../clone; ${documented("From a tarball")}`);
    assert.equal(await succeeds("git -C ../clone status --short"), "");
    const log = await succeeds("npm install --strict-allow-scripts ../clone/*.tgz");
    assert.doesNotMatch(log, /script/);
    await assertWorks(cwd);
  });

  for (const manager of ["pnpm 12", "Yarn 1", "Yarn 4", "Bun"]) {
    it(`from the tarball, added by ${manager} with no setting`, async () => {
      const { cwd, succeeds } = await emptyProject(manager);
      await succeeds(`${Object.keys(MANAGERS[manager])[0]} add ${await tarball()}`);
      await assertWorks(cwd);
    });
  }

  describe("from a git URL", () => {
    for (const manager of ["npm 11", "Yarn 1"]) {
      it(`under ${manager}`, async () => {
        const { cwd, succeeds } = await emptyProject(manager, real);
        await succeeds(documented(manager));
        await assertWorks(cwd);
      });
    }

    it("as a global command under npm 11, which fails without --install-links", async () => {
      const { succeeds, fails } = await emptyProject("npm 11", quick);
      const install = `${documented("npm 11").trim()} --global --prefix "$PWD/global"`;
      assert.match(await fails(install), /give npm --install-links/);
      await succeeds(`${install} --install-links`);
      assert.match(await succeeds("global/bin/evergreen-url parse A:b"), /^href +a:b\n/);
    });

    it("under npm 12, which fails without its setting", async () => {
      const { cwd, succeeds, fails } = await emptyProject("npm 12", quick);
      assert.match(await fails(lastLine(documented("npm 12"))), /EALLOWGIT/);
      await succeeds(documented("npm 12"));
      await assertWorks(cwd);
    });

    for (const manager of ["pnpm 10", "pnpm 12"]) {
      it(`under ${manager}, which fails without its setting`, async () => {
        const { cwd, succeeds, fails } = await emptyProject(manager, quick);
        const add = `pnpm add git+${URL_IN_DOCS}`;
        const setting = documented("pnpm")
          .replace(URL_IN_DOCS, quick.url)
          .replace("COMMIT", quick.commit);
        const error = await fails(add);
        assert.match(error, /ERR_PNPM_GIT_DEP_PREPARE_NOT_ALLOWED/);
        assert.ok(error.includes(/".*"/.exec(setting)[0]), error);
        writeFiles(cwd, { "pnpm-workspace.yaml": setting });
        await succeeds(add);
        await assertWorks(cwd);
      });
    }

    it("under Yarn 4, which fails without its setting", async () => {
      // It takes no file: URL, so git fetches the repository's files from a plain server.
      const server = await serve(({ url }, response) => {
        const file = join(quick.folder, ".git", url.replace(/^\/[^/]*|\?.*/g, ""));
        if (existsSync(file)) createReadStream(file).pipe(response);
        else response.writeHead(404).end();
      });
      try {
        const { cwd, succeeds, fails } = await emptyProject(
          "Yarn 4",
          { url: `${server.origin}/evergreen-url.git` },
          { YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1" },
        );
        assert.match(await fails(lastLine(documented("Yarn 4"))), /approvedGitRepositories/);
        await succeeds(documented("Yarn 4"));
        await assertWorks(cwd);
      } finally {
        server.close();
      }
    });

    it("under Bun, which builds inside node_modules and installs no tools", async () => {
      const { cwd, succeeds } = await emptyProject("Bun", real);
      await succeeds(documented("Bun"));
      await assertWorks(cwd);
      assert.ok(!existsSync(join(cwd, "node_modules/evergreen-url/node_modules")));
      const types = readFileSync(join(cwd, "node_modules/evergreen-url/dist/index.d.ts"), "utf8");
      assert.match(types, /declare function parseURL\(/);
    });

    it("but not under Bun without its setting, which says that it blocked the build", async () => {
      const { succeeds, fails } = await emptyProject("Bun", quick);
      const log = await succeeds(documented("Bun").replace("--trust", ""));
      assert.match(log, /Blocked 1 postinstall/);
      assert.match(await fails(`node -e 'require("evergreen-url")'`), /Cannot find module/);
    });
  });

  describe("from a clone", () => {
    it("as a workspace", async () => {
      const { cwd, succeeds } = await emptyProject("npm 11", real);
      writeFiles(cwd, { "package.json": documented("As a workspace") });
      await succeeds(`git clone ${URL_IN_DOCS}; npm install`);
      await assertWorks(cwd);
    });

    /** The link is made by way of a global folder, which must not be this machine's. */
    async function besideClone(manager) {
      const prefix = temporaryFolder();
      mkdirSync(join(prefix, "lib"));
      const project = await emptyProject(manager, quick, { npm_config_prefix: prefix });
      await output("git", ["clone", quick.url], { cwd: dirname(project.cwd) });
      return project;
    }

    it("by a link under npm 11", async () => {
      const { cwd, succeeds } = await besideClone("npm 11");
      await succeeds(documented("By a link"));
      await assertWorks(cwd);
    });

    it("by a link under npm 12, which blocks the build, once `npm ci` has run in the clone", async () => {
      const { cwd, succeeds } = await besideClone("npm 12");
      assert.match(await succeeds(documented("By a link")), /scripts blocked[^]*prepare/);
      await succeeds(`(cd ../evergreen-url; npm ci); ${documented("By a link")}`);
      await assertWorks(cwd);
    });
  });
});
