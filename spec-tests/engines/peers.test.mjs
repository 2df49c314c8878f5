// The README's table gives the oldest Node on which each peer runs as it is published.

import assert from "node:assert/strict";
import { bundleReactNativePolyfill } from "../../scripts/peers/index.mjs";
import { run } from "../../scripts/support/run.mjs";
import { node } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";

const RELEASES = ["0.10", "4", "6", "8", "10", "12", "14", "16", "18", "20"];

/** For each peer, an ES5 expression for its class, and that oldest Node. */
const PEERS = {
  "whatwg-url": [() => 'require("whatwg-url").URL', "20"],
  "whatwg-url-minimum": [() => 'require("whatwg-url-minimum").URL', "16"],
  "react-native-url-polyfill": [
    () => `require(${JSON.stringify(bundleReactNativePolyfill())}).URL`,
    "14",
  ],
  "core-js": [() => '(require("core-js/actual/url"), URL)', "0.10"],
};

async function oldestThatRuns(expression) {
  for (const release of RELEASES) {
    const { stdout } = await run(node(release) ?? process.execPath, [
      "-p",
      `new (${expression})("HTTP://a.test/b").href`,
    ]);
    if (stdout === "http://a.test/b\n") return release;
  }
}

describeWith(node("0.10"), "the oldest Node of each peer", () => {
  for (const [name, [expression, release]] of Object.entries(PEERS))
    it(`is ${release} for ${name}`, async () =>
      assert.equal(await oldestThatRuns(expression()), release));
});
