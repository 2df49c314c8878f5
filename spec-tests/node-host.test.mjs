// Node's own APIs go on working after the installer has replaced its classes.

import assert from "node:assert/strict";
import { inNewProcess, run } from "./support/run.mjs";
import { useHostAPIs, expectedOfHostAPIs } from "./support/use-node.cjs";
import { echo, serve } from "./support/server.mjs";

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
