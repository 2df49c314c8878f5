// Node's own APIs go on working after the installer has replaced its classes.

import assert from "node:assert/strict";
import { inNewProcess, run } from "../../scripts/support/run.mjs";
import { useHostAPIs, expectedOfHostAPIs } from "../support/use-node.cjs";
import { echo, serve } from "../support/server.mjs";

describe("on Node", () => {
  let server;
  before(async () => (server = await serve(echo)));
  after(() => server.close());

  for (const requestFirst of [false, true]) {
    it(`the host's APIs work after a replacement${requestFirst ? ", when a Request was made before" : ""}`, async () => {
      assert.deepEqual(
        await inNewProcess(useHostAPIs, { origin: server.origin, requestFirst }),
        expectedOfHostAPIs,
      );
    });
  }

  it("no entry but /auto changes a global, and /auto keeps Node's classes", async () => {
    const changes = await inNewProcess(() => {
      const snapshot = () => [
        ...Reflect.ownKeys(globalThis),
        ...Reflect.ownKeys(Object.prototype),
        URL,
        URLSearchParams,
      ];
      const before = snapshot();
      for (const entry of ["", "/polyfill", "/lite", "/idna", "/query", "/auto"])
        require(`evergreen-url${entry}`);
      return snapshot()
        .filter((item) => !before.includes(item))
        .map(String);
    });
    assert.deepEqual(changes, []);
  });

  it("an install on a target that borrows this realm's classes changes nothing outside it", async () => {
    const answers = await inNewProcess(() => {
      const sandbox = require("node:vm").runInNewContext("globalThis");
      return [{}, Object.create(globalThis), sandbox].map((target) => {
        for (const name of ["Request", "Response", "Headers"])
          Object.defineProperty(target, name, { value: globalThis[name], configurable: true });
        require("evergreen-url/polyfill").install({ target, force: true });
        return [
          new Response("").constructor === Response && new Request("a:b").constructor === Request,
          new target.Response(new target.URLSearchParams("a=1")).headers.get("content-type"),
        ];
      });
    });
    assert.deepEqual(
      answers,
      Array(3).fill([true, "application/x-www-form-urlencoded;charset=UTF-8"]),
    );
  });

  it("URL.canParse keeps the code of its error after /auto", async () => {
    const code = await inNewProcess(() => {
      require("evergreen-url/auto");
      try {
        return URL.canParse();
      } catch (error) {
        return error.code;
      }
    });
    assert.equal(code, "ERR_MISSING_ARGS");
  });

  it("equal URLs of ours and of Node's are unequal to a deep comparison, as the docs say", async () => {
    const answers = await inNewProcess(() => {
      require("evergreen-url/polyfill").install({ force: true });
      const { isDeepStrictEqual } = require("node:util");
      const nodes = require("node:url").pathToFileURL("/a");
      const ours = new URL(nodes.href);
      return [isDeepStrictEqual(nodes, ours), isDeepStrictEqual(new URL(nodes), ours)];
    });
    assert.deepEqual(answers, [false, true]);
  });

  it("a subclass of Node's own URL does not claim ours", async () => {
    const answers = await inNewProcess(() => {
      require("evergreen-url/polyfill").install({ force: true });
      const NodeURL = require("node:url").URL;
      class Link extends NodeURL {}
      return [
        new URL("a:b") instanceof Link,
        new Link("a:b") instanceof Link,
        ...[Object.create(null), null, "a:b"].map((each) => each instanceof NodeURL),
      ];
    });
    assert.deepEqual(answers, [false, true, false, false, false]);
  });

  // That release is among the engines. This stand-in lets `npm test` see a change to the slots.
  it("gives each new URL the symbol that Node 18 looks for", async () => {
    const answers = await inNewProcess(() => {
      const context = Symbol("context");
      class NodeURL extends URL {
        [context] = {};
      }
      const process = { versions: { node: "18.20.8" } };
      const target = { URL: NodeURL, URLSearchParams, process };
      require("evergreen-url/polyfill").install({ target });
      const ours = require("evergreen-url").URL;
      return [new ours("a:b"), ours.parse("https://h.test/")].map((url) => [
        Object.hasOwn(url, context),
        url.href,
      ]);
    });
    assert.deepEqual(answers, [
      [true, "a:b"],
      [true, "https://h.test/"],
    ]);
  });

  it("/auto installs the main entry's class, in both module systems", async () => {
    for (const [type, load] of [
      ["commonjs", "require"],
      ["module", "await import"],
    ]) {
      const code = `delete globalThis.URL; ${load}("evergreen-url/auto"); console.log(URL === (${load}("evergreen-url")).URL)`;
      assert.deepEqual(await run(process.execPath, [`--input-type=${type}`, "-e", code]), {
        status: 0,
        stdout: "true\n",
        stderr: "",
      });
    }
  });
});
