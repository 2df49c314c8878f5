// The installed package on old and new releases of Node.

import assert from "node:assert/strict";
import { newProject } from "../../scripts/support/project.mjs";
import { inNewProcess, output } from "../../scripts/support/run.mjs";
import { echo, serve } from "../support/server.mjs";
import { expectedOfHostAPIs, useHostAPIs } from "../support/use-node.cjs";
import { ENGINES, installed, node } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";

describeWith(node("0.10"), "the installed package on Node 0.10", () => {
  it("works by require, through every entry that is ES5", async () => {
    const code = `
      require("evergreen-url/auto");
      require("evergreen-url/lite/polyfill");
      require("evergreen-url/should-polyfill");
      console.log([
        URL === require("evergreen-url").URL,
        new URL("https://b\\u00fccher.test").host,
        new (require("evergreen-url/lite").URL)("A:b"),
        require("evergreen-url/idna").domainToASCII("\\u00df"),
        require("evergreen-url/validation").check("a: ?").errors[0].name,
        require("evergreen-url/query").stringify(new URLSearchParams("a=1")),
      ].join(" "))`;
    assert.equal(
      await output(node("0.10"), ["-e", code], { cwd: await newProject() }),
      "true xn--bcher-kva.test a:b xn--zca invalid-URL-unit a=1",
    );
  });
});

for (const version of [18, 22, 24, 26]) {
  describeWith(node(version), `Node ${version}'s own APIs`, () => {
    for (const requestFirst of [false, true]) {
      it(`work after a replacement${requestFirst ? ", when a Request was made before" : ""}`, async () => {
        const server = await serve(echo);
        try {
          assert.deepEqual(
            await inNewProcess(
              useHostAPIs,
              { origin: server.origin, requestFirst },
              { node: node(version) },
            ),
            expectedOfHostAPIs,
          );
        } finally {
          server.close();
        }
      });
    }
  });
}

/** Replaces the classes in a process that has no WebAssembly, which Node's `fetch` may need. */
function installWithoutFetching() {
  const { action } = require("evergreen-url/polyfill").install({ force: true });
  return [action, Symbol.for("undici.globalDispatcher.1") in globalThis];
}

for (const name of ["Node 18", "this Node", "Node 22", "Node 24", "Node 26"]) {
  describeWith(ENGINES[name].command, `${name} with --jitless`, () => {
    it("takes a replacement, and loads `fetch` for it only from Node 24", async () => {
      const options = { node: ENGINES[name].command, env: { NODE_OPTIONS: "--jitless" } };
      const [action, isLoaded] = await inNewProcess(installWithoutFetching, null, options);
      assert.deepEqual([action, isLoaded], ["replaced", ENGINES[name].action === "kept"]);
    });
  });
}

describeWith(node(18), "a patched member of Node 18", () => {
  it("keeps the code of its error for a missing argument", async () => {
    const codes = () => {
      require("evergreen-url/auto");
      return ["has", "delete"].map((name) => {
        try {
          return new URLSearchParams()[name]();
        } catch (error) {
          return error.code;
        }
      });
    };
    assert.deepEqual(
      await inNewProcess(codes, null, { node: node(18) }),
      Array(2).fill("ERR_MISSING_ARGS"),
    );
  });
});

describeWith(node(24) && installed("undici"), "the package undici on Node 24", () => {
  function typesOfForms({ undici, isFirst }) {
    if (isFirst) require(undici);
    require("evergreen-url/polyfill").install({ force: true });
    return [URLSearchParams, require("node:url").URLSearchParams].map(
      (Params) =>
        new (require(undici).Response)(new Params("a=1")).headers.get("content-type").split(";")[0],
    );
  }
  const typesIf = (isFirst) =>
    inNewProcess(typesOfForms, { undici: installed("undici"), isFirst }, { node: node(24) });
  const FORM = "application/x-www-form-urlencoded";

  it("knows our forms and Node's if it is loaded first", async () => {
    assert.deepEqual(await typesIf(true), [FORM, FORM]);
  });

  it("knows only ours if it is loaded after a replacement, as the docs say", async () => {
    assert.deepEqual(await typesIf(false), [FORM, "text/plain"]);
  });
});
