// The installed package under the tools of its users: old Node, Jest, Metro and React Native.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { newProject, writeFiles } from "../support/project.mjs";
import { inNewProcess, output, run } from "../support/run.mjs";
import { echo, serve } from "../support/server.mjs";
import { expectedOfHostAPIs, useHostAPIs } from "../support/use-node.cjs";
import { describeWith, ENGINES, HERMES, installed, node } from "./engines.mjs";
import { evaluate } from "./programs.mjs";

describeWith(node("0.10"), "the installed package on Node 0.10", () => {
  it("works by require, through every entry that is ES5", async () => {
    const code = `
      require("evergreen-url/auto");
      require("evergreen-url/lite/polyfill");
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
        await output(
          process.execPath,
          [join(import.meta.dirname, "metro.cjs"), String(readsExports)],
          { cwd },
        );
        assert.deepEqual(
          await evaluate(ENGINES.Hermes, [readFileSync(join(cwd, "bundle.js"), "utf8")], "seen"),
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
