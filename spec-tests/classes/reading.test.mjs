// Reading a URL does not change it, for any tool that looks inside.

import assert from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import { expect as chaiExpect } from "chai";
import { URL, URLSearchParams } from "evergreen-url";
import { expect as jest30Expect } from "expect";
import { expect as jest29Expect } from "expect29";
import { format } from "pretty-format";
import { componentsOf } from "../../scripts/support/components.mjs";
import harden from "../support/harden.cjs";

const HREF = "https://h.test/?a=1";

function after(href, action) {
  return () => {
    const url = new URL(href);
    action(url);
    return url;
  };
}

/** The href grows so long that writing the last edit back is put off. */
function editOften(url, value) {
  for (let i = 0; i < 20; i++) url.searchParams.append("a", "x".repeat(100));
  url.searchParams.set("a", value);
}

function readAll(url) {
  return [componentsOf(url), [...url.searchParams], String(url), url.toJSON()];
}

/** Each makes a URL whose href is `HREF`, with another past. */
const SAME = [
  () => new URL(HREF),
  () => new URL("HTTPS://h.test:443?a=1"),
  () => new URL("?a=1", "https://h.test/#f"),
  after(HREF, (url) => url.hostname),
  after(HREF, readAll),
  after("https://h.test/", (url) => url.searchParams.append("a", "1")),
  after("https://h.test/", (url) => editOften(url, "1")),
  after("https://u@g.test:1/?a=1", (url) =>
    Object.assign(url, { host: "h.test:443", username: "" }),
  ),
];

const DIFFERENT = [
  () => new URL("https://h.test/?a=2"),
  after(HREF, (url) => url.searchParams.delete("a")),
  after(HREF, (url) => editOften(url, "2")),
];

/** Every enumerable property that can be reached, with its attributes. */
function dump(value) {
  if (typeof value !== "object" || value === null) return value;
  return Reflect.ownKeys(value).flatMap((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    return descriptor.enumerable ? [key, { ...descriptor, value: dump(descriptor.value) }] : [];
  });
}

describe("reading a URL", () => {
  it("changes no enumerable property that can be reached from it", () => {
    for (const make of SAME) {
      const url = make();
      const before = dump(url);
      readAll(url);
      assert.deepEqual(dump(url), before);
    }
  });

  it("works when it is deeply frozen", () => {
    for (const make of SAME) {
      const url = harden(make());
      assert.deepEqual(readAll(url), readAll(new URL(HREF)));
      assert.equal(url.searchParams, url.searchParams);
      harden(url.searchParams);
      assert.deepEqual(readAll(url), readAll(new URL(HREF)));
    }
  });
});

describe("writing to a frozen URL", () => {
  const values = {
    href: "ws://g.test/?b",
    protocol: "http",
    host: "long.test:1",
    pathname: "/p",
    search: "b",
    hash: "f",
  };
  const writes = [
    ...Object.entries(values).map(
      ([name, value]) =>
        (url) =>
          (url[name] = value),
    ),
    (url) => url.searchParams.append("b", "2"),
    (url) => url.searchParams.set("a", "2"),
    (url) => url.searchParams.delete("a"),
    (url) => editOften(url, "2"),
  ];

  function written(write) {
    return readAll(after(HREF, write)());
  }

  it("works if only the object itself is frozen", () => {
    for (const write of writes) {
      const url = Object.freeze(new URL(HREF));
      write(url);
      assert.deepEqual(readAll(url), written(write));
      assert.deepEqual(url, after(HREF, write)());
    }
  });

  for (const [part, find] of Object.entries({
    it: (url) => url,
    "its searchParams": (url) => url.searchParams,
  })) {
    it(`works, or throws and changes nothing, if ${part} is deeply frozen`, () => {
      let refused = 0;
      for (const make of SAME) {
        for (const write of writes) {
          const url = make();
          harden(find(url));
          let expected = written(write);
          try {
            write(url);
          } catch (error) {
            assert(error instanceof TypeError);
            expected = readAll(new URL(HREF));
            refused++;
          }
          assert.deepEqual(readAll(url), expected, String(write));
        }
      }
      assert(refused > 0);
    });
  }
});

describe("deep equality", () => {
  const passing = (assertion) => (a, b) => {
    try {
      assertion(a, b);
      return true;
    } catch {
      return false;
    }
  };
  const tools = {
    "node:assert": isDeepStrictEqual,
    chai: passing((a, b) => chaiExpect(a).to.deep.equal(b)),
  };
  for (const [version, expect] of Object.entries({ 29: jest29Expect, 30: jest30Expect })) {
    for (const matcher of ["toEqual", "toStrictEqual", "toMatchObject"])
      tools[`Jest ${version}'s ${matcher}`] = passing((a, b) => expect(a)[matcher](b));
  }

  for (const [tool, isEqual] of Object.entries(tools)) {
    it(`in ${tool} goes by the href alone`, () => {
      for (const make of SAME) {
        for (const other of SAME) assert(isEqual({ url: make() }, { url: other() }));
        for (const other of DIFFERENT) assert(!isEqual({ url: make() }, { url: other() }));
      }
    });

    it(`in ${tool} goes by the pairs alone`, () => {
      for (const make of SAME) {
        const { searchParams } = make();
        assert(isEqual({ searchParams }, { searchParams: new URLSearchParams("a=1") }));
        assert(!isEqual({ searchParams }, { searchParams: new URLSearchParams("a=2") }));
      }
    });
  }
});

describe("showing", () => {
  it("a Jest snapshot has the href, or the pairs", () => {
    const snapshot = (value) => format(value, { printBasicPrototype: false }).replace(/\s+/g, " ");
    for (const make of SAME) {
      assert.equal(snapshot(make()), `"${HREF}"`);
      assert.equal(
        snapshot(make().searchParams),
        'URLSearchParams { Symbol(slots): [ [ "a", "1", ], ], }',
      );
    }
  });

  it("util.inspect gives what an iterator has left, and takes none of it", () => {
    for (const method of ["keys", "values", "entries"]) {
      const [ours, nodes] = [URLSearchParams, globalThis.URLSearchParams].map((Params) => {
        const iterator = new Params("a=1&b=2&c=3")[method]();
        iterator.next();
        return [inspect(iterator), [...iterator]];
      });
      assert.deepEqual(ours, nodes);
    }
  });

  it("util.inspect stops at its depth, as for Node's own classes", () => {
    const [ours, nodes] = [URL, globalThis.URL].map((Class) => {
      const url = new Class(HREF);
      return inspect({
        a: { b: { url, params: url.searchParams, keys: url.searchParams.keys() } },
      });
    });
    assert.equal(ours, nodes);
  });
});
