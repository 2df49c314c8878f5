// The check agrees with the installers, on made-up hosts.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import * as full from "evergreen-url";
import * as lite from "evergreen-url/lite";
import { install as installLite } from "evergreen-url/lite/polyfill";
import { URLPattern } from "evergreen-url/pattern";
import { install } from "evergreen-url/polyfill";
import { shouldPolyfill } from "evergreen-url/should-polyfill";
import { correctHost, EVERYDAY_FAULTS, IDNA_FAULTS, NEWER_FAULTS } from "../support/hosts.mjs";

const onNode = (node) => (host) => (host.process = { versions: { node } });
const withClassesOf =
  ({ URL, URLSearchParams }) =>
  (host) =>
    Object.assign(host, { URL, URLSearchParams, process: { versions: { node: "20.0.0" } } });
const each = (faults, ...answers) =>
  Object.entries(faults).map(([title, fault]) => [title, fault, ...answers]);

/** A change to a right host, and whether the full and the lite build then have work to do. */
const HOSTS = [
  ["nothing is wrong", () => {}, false, false],
  ["it is Node 22", onNode("22.0.0"), true, true],
  ["it is Node 24", onNode("24.0.0"), false, false],
  ["Node 20 has the full build's classes", withClassesOf(full), false, false],
  ["Node 20 has the lite build's classes", withClassesOf(lite), true, false],
  ...each({ ...EVERYDAY_FAULTS, ...NEWER_FAULTS }, true, true),
  ...each(IDNA_FAULTS, true, false),
];

function snapshot(host) {
  const { URL, URLSearchParams } = host;
  return [host, URL, URL?.prototype, URLSearchParams, URLSearchParams?.prototype].map(
    (holder) => holder && Object.getOwnPropertyDescriptors(holder),
  );
}

describe("shouldPolyfill", () => {
  for (const [title, change, ...answers] of HOSTS) {
    it(`says what install does when ${title}`, () => {
      for (const [i, installer] of [install, installLite].entries()) {
        const target = correctHost();
        change(target);
        const ask = () => shouldPolyfill({ target, lite: installer === installLite });
        const before = snapshot(target);
        assert.equal(ask(), answers[i]);
        assert.deepEqual(snapshot(target), before);
        assert.equal(installer({ target }).action !== "kept", answers[i]);
        assert.equal(ask(), false);
      }
    });
  }

  it("refuses a target that is no object", () => {
    assert.throws(() => shouldPolyfill({ target: null }), { name: "TypeError", message: /target/ });
  });
});

describe("shouldPolyfillPattern", () => {
  class WithoutOptions extends URLPattern {
    constructor(input, base) {
      super(input, typeof base === "string" ? base : undefined);
    }
  }
  const classes = {
    "is absent": [undefined, true],
    "takes no options": [WithoutOptions, true],
    works: [URLPattern, false],
  };

  for (const [title, [HostPattern, answer]] of Object.entries(classes)) {
    it(`says what /pattern/auto does when the host's class ${title}`, () => {
      const context = createContext({ URLPattern: HostPattern });
      const load = (name) => runInContext(readFileSync(`dist/${name}.min.js`, "utf8"), context);
      const ask = () => runInContext("EvergreenURLCheck.shouldPolyfillPattern()", context);
      load("should-polyfill");
      assert.deepEqual([ask(), context.URLPattern], [answer, HostPattern]);
      load("pattern");
      assert.deepEqual([ask(), context.URLPattern !== HostPattern], [false, answer]);
    });
  }
});
