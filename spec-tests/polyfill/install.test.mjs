// The installer's judgement, on made-up hosts.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { URL, URLSearchParams } from "evergreen-url";
import * as lite from "evergreen-url/lite";
import * as liteFile from "evergreen-url/lite/file";
import { install as installLite } from "evergreen-url/lite/polyfill";
import * as liteRelative from "evergreen-url/lite/relative";
import { install } from "evergreen-url/polyfill";
import {
  correctHost,
  EVERYDAY_FAULTS,
  IDNA_FAULTS,
  removeNewerMembers,
} from "../support/hosts.mjs";

const KEPT = { action: "kept", reasons: [] };

function hostWith(fault) {
  const host = correctHost();
  fault(host);
  return host;
}

function assertReplaced(target, options) {
  const { action, reasons } = install({ target, ...options });
  assert.equal(action, "replaced");
  assert(reasons.length > 0);
  for (const [name, value] of Object.entries({ URL, URLSearchParams })) {
    assert.deepEqual(Object.getOwnPropertyDescriptor(target, name), {
      value,
      writable: true,
      enumerable: false,
      configurable: true,
    });
  }
}

describe("install", () => {
  it("keeps classes that are right, or wrong only in corners", () => {
    const native = { URL: globalThis.URL, URLSearchParams: globalThis.URLSearchParams };
    assert.deepEqual(install({ target: correctHost() }), KEPT);
    assert.deepEqual(install({ target: Object.freeze(native) }), KEPT);
  });

  for (const [title, fault] of Object.entries({ ...EVERYDAY_FAULTS, ...IDNA_FAULTS })) {
    it(`replaces both classes when ${title}`, () => assertReplaced(hostWith(fault)));
  }

  it("replaces right classes when forced", () => assertReplaced(correctHost(), { force: true }));

  it("survives lazy and throwing getters, and runs no setter", () => {
    const { URL: Lazy } = correctHost();
    const target = {
      get URL() {
        return Lazy;
      },
      set URL(value) {
        assert.fail(value);
      },
      get URLSearchParams() {
        throw new Error("not yet");
      },
      get fetch() {
        throw new Error("not yet");
      },
      get XMLHttpRequest() {
        throw new Error("not yet");
      },
    };
    assertReplaced(target);
  });

  it("adds newer members to classes that keep their identity", () => {
    const target = hostWith(removeNewerMembers);
    const { URL: U, URLSearchParams: P } = target;
    const { action, reasons } = install({ target });
    assert.deepEqual(
      [action, reasons.length, target.URL, target.URLSearchParams],
      ["patched", 7, U, P],
    );

    const url = U.parse("?b=1&a=2&b=3&=4&a=1", "https://h.test/");
    const params = url.searchParams;
    assert.deepEqual(
      [url instanceof U, U.parse("x"), U.canParse("a:", undefined), U.canParse("/")],
      [true, null, true, false],
    );
    assert.deepEqual(
      [params.size, params.has("b", 3), params.has("b", 2), params.has("b", undefined)],
      [5, true, false, true],
    );
    params.delete("b", 1);
    params.sort();
    assert.equal(JSON.stringify(url), '"https://h.test/?=4&a=2&a=1&b=3"');
    assert.deepEqual(
      [U.parse.name, U.parse.length, P.prototype.delete.name, P.prototype.delete.length],
      ["parse", 1, "delete", 1],
    );
    assert.throws(() => U.canParse(), TypeError);
    assert.throws(() => U.parse(Symbol()), TypeError);
    assert.deepEqual(install({ target }), KEPT);
  });

  it("patches canParse on the releases of Node where it goes wrong", () => {
    const actionOn = (node) =>
      install({ target: Object.assign(correctHost(), { process: { versions: { node } } }) }).action;
    assert.deepEqual(["18.20.8", "20.0.0", "22.1.0", "23.11.0", "24.0.0"].map(actionOn), [
      "kept",
      "patched",
      "patched",
      "patched",
      "kept",
    ]);
  });

  it("replaces classes that it cannot patch", () => {
    const target = hostWith(removeNewerMembers);
    Object.freeze(target.URL);
    assertReplaced(target);
  });

  it("says so when the global object is frozen, and changes nothing", () => {
    assert.throws(() => install({ target: Object.freeze({}) }), {
      name: "TypeError",
      message: /frozen/,
    });
    const half = Object.defineProperty({}, "URLSearchParams", { value: 1 });
    assert.throws(() => install({ target: half }), /cannot install URLSearchParams/);
    assert(!("URL" in half));
    assert.throws(() => install({ target: null }), /target/);
  });

  it("is harmless when run again, or from another copy", () => {
    const target = { fetch() {} };
    assertReplaced(target);
    const { fetch } = target;
    assert.deepEqual([install({ target }), installLite({ target })], [KEPT, KEPT]);
    for (const again of [install, installLite, install]) again({ target, force: true });
    assert.equal(target.fetch, fetch);
    assert.deepEqual(
      [new lite.URL("a:") instanceof target.URL, {} instanceof target.URL],
      [true, false],
    );
  });

  it("wraps no API that is absent, or that knows our class", () => {
    const target = {};
    assertReplaced(target);
    assert.deepEqual(Object.getOwnPropertyNames(target), ["URL", "URLSearchParams"]);

    const knowing = {
      fetch() {},
      Request: function (url, { body }) {
        this.headers = {
          get: () =>
            body instanceof knowing.URLSearchParams
              ? "application/x-www-form-urlencoded"
              : "text/plain",
        };
      },
    };
    const before = { ...knowing };
    assertReplaced(knowing);
    assert.deepEqual({ ...knowing }, before);
  });

  it("gives a form to a fetch that has neither Request nor Headers", () => {
    const target = { fetch: (url, init) => init };
    assertReplaced(target);
    const body = new URLSearchParams("a=1");
    assert.deepEqual(target.fetch("/", { body }), {
      body: "a=1",
      headers: { "content-type": "application/x-www-form-urlencoded;charset=UTF-8" },
    });
    assert.deepEqual(target.fetch("/", { body, headers: { "Content-Type": "x/y" } }).headers, {
      "Content-Type": "x/y",
    });
  });
});

describe("the lite build", () => {
  it("does not replace a class for lacking IDNA, but the full build replaces it for that", () => {
    for (const fault of Object.values(IDNA_FAULTS))
      assert.deepEqual(installLite({ target: hostWith(fault) }), KEPT);
    const target = {};
    installLite({ target });
    assert.equal(target.URL, lite.URL);
    assertReplaced(target);
  });

  it("has its own /relative and /file, which refuse what needs the tables", () => {
    const windows = { windows: true };
    assert.equal(liteRelative.resolve("../é", "/a/b/"), "/a/%C3%A9");
    assert.equal(liteFile.pathToFileURL("\\\\NAS\\é", windows).href, "file://nas/%C3%A9");
    assert.equal(liteFile.fileURLToPath("file://nas.test/%C3%A9", windows), "\\\\nas.test\\é");
    for (const action of [
      () => liteRelative.resolve("//bücher.test/", "/a"),
      () => liteRelative.relative("https://h.test/", "https://bücher.test/"),
      () => liteFile.pathToFileURL("\\\\bücher\\a", windows),
      () => liteFile.fileURLToPath("file://a.XN--bcher-kva/a", windows),
    ])
      assert.throws(action, { name: "TypeError", message: /lite build cannot/ });
  });

  it("never gives a wrong host", () => {
    const refusal = { name: "TypeError", message: /lite build cannot map.*"evergreen-url"/ };
    const url = new lite.URL("https://XN--bcher-kva.test/é");
    for (const host of ["bücher.test", "b%C3%BCcher.test", "\u212a.test"]) {
      assert.throws(() => new lite.URL(`https://${host}/`), refusal);
      assert.throws(() => (url.host = host), refusal);
      assert.throws(() => (url.hostname = host), refusal);
      assert.throws(() => new lite.URL(`blob:https://${host}/id`).origin, refusal);
      assert.deepEqual(
        [lite.URL.canParse(`https://${host}/`), lite.URL.parse(`https://${host}/`)],
        [false, null],
      );
    }
    assert.equal(url.href, "https://xn--bcher-kva.test/%C3%A9");
    assert.equal(new lite.URL("app://é/").host, "%C3%A9");
  });
});

describe("the script", () => {
  it("runs with no globalThis, no eval and none of the built-ins that differ between engines", () => {
    const context = createContext({}, { codeGeneration: { strings: false, wasm: false } });
    runInContext(
      `for (const name of ["BigInt", "SharedArrayBuffer", "Uint8Array", "WeakMap", "Map", "Symbol", "Reflect", "encodeURIComponent", "decodeURIComponent", "globalThis"]) delete this[name];
       delete String.prototype.normalize; delete String.fromCodePoint;`,
      context,
    );
    runInContext(readFileSync("dist/polyfill.min.js", "utf8"), context);
    assert.equal(
      runInContext('new URL("https://e\\u0301.test/\\u00e9").href', context),
      "https://xn--9ca.test/%C3%A9",
    );
    assert.equal(
      runInContext("Object.keys(EvergreenURL).join() + (EvergreenURL.URL === URL)", context),
      "URL,URLSearchParams,installtrue",
    );
  });
});

describe("finding the global object", () => {
  const script = readFileSync("dist/polyfill.min.js", "utf8");

  /** Runs the script as a mini-program's module, whose wrapper passes `fake` under every name. */
  function runWrapped(fake, before = "") {
    const context = createContext({}, { codeGeneration: { strings: false } });
    runInContext(`delete this.globalThis; var fake = ${fake}; ${before}`, context);
    runInContext(
      `(function (globalThis, self, window, global) { ${script} }).call(fake, fake, fake, fake, fake)`,
      context,
    );
    return runInContext(
      '[new URL("A:b").href, "URL" in fake, "__evergreenGlobal__" in fake].join()',
      context,
    );
  }

  it("sees through an empty stand-in", () => assert.equal(runWrapped("{}"), "a:b,false,false"));

  it("sees through a stand-in that has the built-ins", () => {
    assert.equal(runWrapped("{ Object: Object, Math: Math }"), "a:b,false,false");
  });

  it("throws where there is no way to the real one", () => {
    assert.throws(() => runWrapped("{}", "Object.freeze(Object.prototype)"), /nowhere to install/);
  });
});
