// The classes that a window gets. Real jsdom runs on them in clients/.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { expect as chai } from "chai";
import deepmerge from "deepmerge";
import * as main from "evergreen-url";
import { expect } from "expect";
import { expect as expect29 } from "expect29";
import { proxy } from "valtio/vanilla";
import { deepClone } from "valtio/vanilla/utils";
import original from "whatwg-url/webidl2js-wrapper.js";
import { newProject } from "../../scripts/support/project.mjs";
import { inNewProcess } from "../../scripts/support/run.mjs";

let ours;

function newWindow(wrapper = ours, globalNames = ["Window"]) {
  const window = runInNewContext("globalThis");
  wrapper.URL.install(window, globalNames);
  wrapper.URLSearchParams.install(window, globalNames);
  return window;
}

function passes(check) {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail("Nothing was thrown");
}

describe("/webidl2js-wrapper", () => {
  let project, window, URL, URLSearchParams;
  before(async () => {
    // A copy of its own, since an install enables legacy encodings, which other suites need off.
    project = await newProject();
    ours = createRequire(join(project, "package.json"))("evergreen-url/webidl2js-wrapper");
    window = newWindow();
    ({ URL, URLSearchParams } = window);
  });

  it("defines the globals as whatwg-url does, with webkitURL only on a Window", () => {
    for (const globalNames of [["Window"], ["Worker"]]) {
      const [found, expected] = [ours, original].map((wrapper) => {
        const global = newWindow(wrapper, globalNames);
        return ["URL", "URLSearchParams", "webkitURL"].map((name) => {
          const descriptor = Object.getOwnPropertyDescriptor(global, name);
          return descriptor && { ...descriptor, value: descriptor.value.name };
        });
      });
      assert.deepEqual(found, expected);
    }
    assert.equal(window.webkitURL, URL);
  });

  it("keeps a stub to its window", () => {
    const stubbed = newWindow();
    stubbed.URL.createObjectURL = () => "blob:stub";
    stubbed.URL.prototype.toString = stubbed.URLSearchParams.prototype.get = () => "stub";
    Object.getPrototypeOf(new stubbed.URLSearchParams().keys()).next = () => ({ done: true });
    assert.equal(new stubbed.URL("a:?b=1").searchParams.get("b"), "stub");

    for (const other of [window, newWindow(), main]) {
      const url = new other.URL("a:?b=1");
      assert.deepEqual(
        [
          other.URL.createObjectURL,
          `${url}`,
          url.searchParams.get("b"),
          [...url.searchParams.keys()],
        ],
        [undefined, "a:?b=1", "1", ["b"]],
      );
    }
  });

  it("hands out only the window's own objects", () => {
    const url = URL.parse("b?c=1", new URL("https://a.test"));
    assert.ok(url instanceof URL && !(url instanceof newWindow().URL));
    assert.ok(url.searchParams instanceof URLSearchParams);
    assert.equal(url.searchParams, url.searchParams);
    const calls = [];
    url.searchParams.forEach(function (value, name, parent) {
      calls.push([this, value, name, parent === url.searchParams]);
    }, "this");
    assert.deepEqual(calls, [["this", "1", "c", true]]);
  });

  it("keeps a URL, its searchParams and their iterators in step", () => {
    const url = new URL("https://a.test/?b=1");
    const keys = url.searchParams.keys();
    url.searchParams.append("c", "2 3");
    assert.equal(url.href, "https://a.test/?b=1&c=2+3");
    url.search = "d=4";
    assert.deepEqual([...keys], ["d"]);
    assert.equal(`${new URLSearchParams(url.searchParams)}`, "d=4");
  });

  it("takes each error and result from the realm that whatwg-url takes it from", () => {
    const throwing = [
      ({ URL }) => new URL(),
      ({ URL }) => URL.parse(),
      ({ URL }) => URL.canParse(),
      ({ URL }) => URL.prototype.href,
      ({ URL }) => URL.prototype.searchParams,
      ({ URL }) => URL.prototype.toJSON.call(null),
      ({ URL }) => Object.create(new URL("a:b")).href,
      ({ URL }) => URL("a:b"),
      ({ URL }) => new URL("x"),
      ({ URL }) => (new URL("a:b").href = "x"),
      ({ URL, URLSearchParams }) => URLSearchParams.prototype.toString.call(new URL("a:b")),
      ({ URLSearchParams }) => new URLSearchParams().append("a"),
      ({ URLSearchParams }) => new URLSearchParams().forEach(),
      ({ URLSearchParams }) => new URLSearchParams().keys().next.call({}),
      ({ URLSearchParams }) => new URLSearchParams([["a"]]),
      ...[Symbol(), Object.create(null)].flatMap((value) => [
        ({ URL }) => new URL(value),
        ({ URL }) => URL.parse("a:b", value),
        ({ URL }) => URL.canParse(value),
        ({ URL }) => (new URL("a:b").hash = value),
        ({ URLSearchParams }) => new URLSearchParams([["a", value]]),
        ({ URLSearchParams }) => new URLSearchParams({ a: value }),
        ({ URLSearchParams }) => new URLSearchParams().append("a", value),
        ({ URLSearchParams }) => new URLSearchParams().get(value),
        ({ URLSearchParams }) => new URLSearchParams().has("a", value),
        ({ URLSearchParams }) => new URLSearchParams().delete("a", value),
      ]),
      ({ URLSearchParams }) => new URLSearchParams(Symbol()),
      ({ URLSearchParams }) => new URLSearchParams({ [Symbol()]: "" }),
      ({ URLSearchParams }) => new URLSearchParams([1]),
      ({ URLSearchParams }) => new URLSearchParams(["ab"]),
      ({ URLSearchParams }) => new URLSearchParams([{}]),
    ];
    const returning = [
      ({ URL }) => new URL("a:b"),
      ({ URLSearchParams }) => new URLSearchParams("a=1").getAll("a"),
      ({ URLSearchParams }) => new URLSearchParams("a=1").entries(),
      ({ URLSearchParams }) => new URLSearchParams("a=1").entries().next(),
      ({ URLSearchParams }) => new URLSearchParams("a=1").entries().next().value,
    ];
    const [found, expected] = [ours, original].map((wrapper) => {
      const global = newWindow(wrapper);
      const errors = throwing.map((action) => thrownBy(() => action(global)));
      return [...errors, ...returning.map((action) => action(global))].map((value) => [
        value.name,
        value instanceof global.Object ? "window" : "Node",
      ]);
    });
    assert.deepEqual(found, expected);
    assert.throws(() => new URL(), window.TypeError);
  });

  it("accepts what whatwg-url accepts: a subclass, another window's object, a URL for a record", () => {
    for (const wrapper of [ours, original]) {
      const { URL, URLSearchParams } = newWindow(wrapper);
      class Link extends URL {
        get file() {
          return super.pathname.slice(1);
        }
      }
      assert.equal(new Link("https://a.test/b").file, "b");
      assert.equal(URL.prototype.toString.call(new (newWindow(wrapper).URL)("a:b")), "a:b");
      assert.equal(new URLSearchParams(new URL("a:?b")).size, 0);
    }
  });

  it("can be read when frozen", () => {
    const url = Object.freeze(new URL("https://a.test/?b=1"));
    assert.deepEqual([url.host, Object.freeze(url.searchParams).get("b")], ["a.test", "1"]);
  });

  it("can be walked, and kept in a store", () => {
    const url = new URL("https://a.test/?b=1");
    const state = { url, params: url.searchParams, keys: url.searchParams.keys() };
    for (const copy of [deepmerge({}, state), deepClone(state)])
      assert.deepEqual(Object.keys(copy), Object.keys(state));
    proxy(state).url.hash = "c";
    url.searchParams.append("d", "2");
    assert.equal(url.href, "https://a.test/?b=1&d=2#c");
  });

  it("is shown as the main entry's classes are", () => {
    const show = ({ URL }) => {
      const url = new URL("https://a.test/?b=1");
      return inspect([url, url.searchParams, url.searchParams.keys(), [[url]]]);
    };
    assert.equal(show(window), show(main));
    assert.equal(inspect(Object.create(URL.prototype)), "URL {}");
  });

  describe("deep equality", () => {
    const JEST = {
      "Jest 30": (a, b) => passes(() => expect({ a }).toStrictEqual({ a: b })),
      "Jest 29": (a, b) => passes(() => expect29({ a }).toStrictEqual({ a: b })),
      toMatchObject: (a, b) => passes(() => expect({ a }).toMatchObject({ a: b })),
    };
    const ALL = {
      ...JEST,
      chai: (a, b) => passes(() => chai(a).to.deep.equal(b)),
      "node:assert": isDeepStrictEqual,
    };

    for (const [title, equal] of Object.entries(ALL)) {
      it(`of URLs goes by the href in ${title}`, () => {
        const edited = new URL("HTTPS://a.test");
        edited.searchParams.set("b", "1");
        assert.ok(equal(edited, new URL("https://a.test/?b=1")));
        assert.ok(!equal(edited, new URL("https://a.test/?b=1#")));
      });
    }

    // chai and node:assert do not iterate these, so they cannot see the pairs, here or with whatwg-url.
    for (const [title, equal] of Object.entries(JEST)) {
      it(`of URLSearchParams goes by the pairs in ${title}`, () => {
        const { searchParams } = new URL("a:?b=1");
        assert.ok(equal(searchParams, new URLSearchParams({ b: "1" })));
        assert.ok(!equal(searchParams, new URLSearchParams({ b: "2" })));
      });
    }
  });

  it("names the package that a legacy encoding needs, where that is not installed", async () => {
    const use = () => {
      require("evergreen-url/webidl2js-wrapper").URL.install(globalThis, ["Window"]);
      try {
        return require("evergreen-url").parseURL("https://a.test/?é", { encoding: "latin1" }).query;
      } catch (error) {
        return [error.message, error.cause.code];
      }
    };
    assert.equal(await inNewProcess(use), "%E9");
    assert.deepEqual(await inNewProcess(use, null, { cwd: project }), [
      'The encoding "latin1" needs the package @exodus/bytes, which did not load',
      "MODULE_NOT_FOUND",
    ]);
  });
});

describe("percentDecode", () => {
  it("gives a Buffer, as whatwg-url 7 and 8 do", () => {
    const input = Buffer.from("%41%ff%4");
    for (const bytes of [input, new Uint8Array(input)])
      assert.deepEqual(main.percentDecode(bytes), Buffer.from("A\xff%4", "latin1"));
  });

  it("gives the input's class where Buffer is not a global", async () => {
    const names = await inNewProcess(() => {
      const inputs = [Buffer.from("%41"), Uint8Array.of(0x41)];
      delete globalThis.Buffer;
      return inputs.map((input) => require("evergreen-url").percentDecode(input).constructor.name);
    });
    assert.deepEqual(names, ["Buffer", "Uint8Array"]);
  });
});
