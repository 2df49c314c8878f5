// The installed package under the tools of its users: old Node, Jest, Metro and React Native.

import assert from "node:assert/strict";
import { newProject, writeFiles } from "../support/project.mjs";
import { inNewProcess, output, run } from "../support/run.mjs";
import { echo, serve } from "../support/server.mjs";
import { expectedOfHostAPIs, useHostAPIs } from "../support/use-node.cjs";
import { bundleWithMetro } from "./bundlers.mjs";
import { describeWith, ENGINES, HERMES, installed, node } from "./engines.mjs";
import { evaluate } from "./programs.mjs";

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

describeWith(installed("jest/bin/jest.js"), "Jest", () => {
  it("loads the package with no transform and no warning, and runs the conformance functions", async () => {
    const cwd = await newProject();
    writeFiles(cwd, {
      "url.test.js": `
        require("evergreen-url/auto");
        const ours = require("evergreen-url");
        const { diff } = require("evergreen-url/conformance");

        test("equality", () => {
          expect(new ours.URL("HTTPS://bücher.test")).toEqual(new ours.URL("https://xn--bcher-kva.test/"));
          expect(new ours.URL("a:b")).not.toEqual(new ours.URL("a:c"));
        });
        test("a replacement in Jest's sandbox", () => {
          require("evergreen-url/polyfill").install({ force: true });
          expect(new Response(new URLSearchParams("a=1")).headers.get("content-type")).toMatch("urlencoded");
          expect(require("node:url").format(new URL("postgres://u:p@db/x"))).toBe("postgres://u:p@db/x");
        });
        test("diff", async () => {
          expect((await diff({ module: "evergreen-url" }, { count: 100 })).findings).toEqual([]);
        }, 120000);`,
    });
    const { status, stdout, stderr } = await run(
      process.execPath,
      [
        installed("jest/bin/jest.js"),
        "--no-watchman",
        "--no-cache",
        "--config",
        '{"transform":{}}',
      ],
      { cwd },
    );
    assert.deepEqual([status, stdout], [0, ""], stderr);
    assert.match(stderr, /Tests: +3 passed, 3 total/);
    assert.doesNotMatch(stderr, /warn|deprecat/i);
  });
});

describeWith(
  HERMES && installed("metro") && installed("react-native"),
  "React Native's classes, bundled by Metro, on Hermes",
  () => {
    const preset = installed("@react-native/babel-preset");
    const files = {
      // This release of Hermes predates classes, so they are compiled away.
      "babel.config.js": `module.exports = { presets: [[${JSON.stringify(preset)}, { unstable_transformProfile: "default" }]] };`,
      "absent.js": "export default null;",
      // As React Native's setUpXHR.js does.
      "host.js": `
      import { polyfillGlobal } from "react-native/Libraries/Utilities/PolyfillFunctions";
      polyfillGlobal("URL", () => require("react-native/Libraries/Blob/URL").URL);
      polyfillGlobal("URLSearchParams", () => require("react-native/Libraries/Blob/URL").URLSearchParams);
      global.seen = { before: new URL("https://a.test/x@b.test/").hostname };
      require("whatwg-fetch");`,
      "index.js": `
      import "./host";
      import "evergreen-url/auto";
      import { URL as Ours } from "evergreen-url";
      import { parse } from "evergreen-url/query";

      const request = new Request(new URL("https://bücher.test"), { method: "POST", body: new URLSearchParams({ a: "1 &" }) });
      seen.after = new URL("https://a.test/x@b.test/").hostname;
      seen.shared = URL === Ours;
      seen.request = [request.url, request.headers.get("content-type"), request._bodyText];
      seen.query = parse("a=1");
      try { URL.createObjectURL({}); } catch (error) { seen.objectURL = error.message; }`,
    };

    for (const readsExports of [true, false]) {
      it(`are replaced, ${readsExports ? "with" : "without"} exports maps`, async () => {
        const cwd = await newProject();
        writeFiles(cwd, files);
        assert.deepEqual(
          await evaluate(ENGINES.Hermes, [await bundleWithMetro(cwd, readsExports)], "seen"),
          {
            before: "b.test",
            after: "a.test",
            shared: true,
            request: [
              "https://xn--bcher-kva.test/",
              "application/x-www-form-urlencoded;charset=UTF-8",
              "a=1+%26",
            ],
            query: { a: "1" },
            // React Native's own method answers, and has no native module here.
            objectURL: "Cannot create URL for blob!",
          },
        );
      });
    }
  },
);
