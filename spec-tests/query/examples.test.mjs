import assert from "node:assert/strict";
import { inspect } from "node:util";
import { URL as OurURL, URLSearchParams as OurParams } from "evergreen-url";
import * as query from "evergreen-url/query";
import { inNewProcess } from "../../scripts/support/run.mjs";
import { queryExamples } from "./examples.cjs";

const { parse, presets, stringify, update, withOptions, withQuery } = query;

describe("the query module", () => {
  for (const [name, args, expected] of queryExamples()) {
    it(`${name}(${inspect(args, { breakLength: Infinity, depth: 4 }).slice(2, -2)})`, () => {
      if (expected instanceof RegExp) assert.throws(() => query[name](...args), expected);
      else assert.deepEqual(query[name](...args), expected);
    });
  }

  it("writes a URLSearchParams, a Map, a URL and a bigint", () => {
    for (const Params of [URLSearchParams, OurParams])
      assert.equal(stringify(new Params("b=1&a=2&b=3")), "b=1&a=2&b=3");
    assert.equal(stringify(new Map([["a", [1, 2]]])), "a=1&a=2");
    assert.equal(
      stringify({ to: new OurURL("a:b"), n: 2n ** 64n }),
      "to=a%3Ab&n=18446744073709551616",
    );
  });

  it("refuses a Map, a symbol or bytes as a value", () => {
    for (const a of [new Map([[1, 2]]), Symbol("s"), new Uint8Array(1), Buffer.from("hi")]) {
      for (const nesting of ["none", "bracket", "json"])
        assert.throws(() => stringify({ a }, { nesting }), /"a" holds a value with no text/);
    }
  });

  it("takes a Set for a list", () => {
    const a = new Set([1, 2]);
    assert.equal(stringify({ a }), "a=1&a=2");
    assert.equal(stringify({ f: { a } }, presets.rails), "f[a][]=1&f[a][]=2");
    assert.equal(stringify({ a }, { nesting: "json", encode: false }), "a=[1,2]");
    assert.equal(withQuery("/?a=0", { a }, { arrayFormat: "comma" }), "/?a=1,2");
    assert.deepEqual(update({ a, b: a }, "a~=1&a[]=3", { types: true }), { a: [2, 3], b: a });
    assert.deepEqual([...a], [1, 2]);
  });

  it("calls toJSON once", () => {
    for (const options of [undefined, presets.qs, presets.rails, { nesting: "json" }]) {
      let calls = 0;
      const toJSON = () => ++calls;
      stringify(
        { a: [{ toJSON }], b: Object.assign(new Date(0), { toJSON }), c: new Set() },
        options,
      );
      assert.equal(calls, 2);
    }
  });

  it("sorts keys that are digits like any others, and what it reads only on request", () => {
    const options = { nesting: "bracket", gaps: "keep", sort: true };
    assert.equal(stringify({ a: { 9: 1, 10: 2 } }, options), "a[10]=2&a[9]=1");
    assert.deepEqual(Object.keys(parse("b&a", options)), ["b", "a"]);
    assert.deepEqual(Object.keys(parse("b&a", { ...options, sortParsed: true })), ["a", "b"]);
  });

  it("compares dates by their time in a patch", () => {
    const types = { at: [(text) => new Date(text)] };
    assert.deepEqual(update({ at: [new Date(0), new Date(1)] }, "at~=1970-01-01", { types }), {
      at: [new Date(1)],
    });
  });

  it("takes options that are inherited from another object", () => {
    assert.equal(stringify({ a: [1] }, Object.create(presets.rails)), "a[]=1");
  });

  it("is not affected by what Object.prototype holds", async () => {
    const names = [
      ..."0 1 a b c $a $0 get set value forEach toJSON href isBuffer entries positions".split(" "),
      ..."types sort strict nesting gaps drop encode decode transform formatter nulls".split(" "),
      ..."append keepEmpty keepEscapes hashRoute alwaysArray duplicates unrelated".split(" "),
    ];
    function failuresWithEach(keys) {
      const module = require("evergreen-url/query");
      const { queryExamples, failedExamples } = require("./spec-tests/query/examples.cjs");
      return keys.flatMap((key) =>
        [true, "text", () => "text"].flatMap((value) => {
          const examples = queryExamples();
          Object.prototype[key] = value;
          const failed = failedExamples(module, examples);
          delete Object.prototype[key];
          return failed.map((failure) => [key, ...failure]);
        }),
      );
    }
    assert.deepEqual(await inNewProcess(failuresWithEach, names), []);
  });

  it("makes no room for the indexes below a key", async () => {
    function bytesForEachPair(options) {
      const text = Array.from({ length: 20_000 }, (_, i) => `k${i}[1000]=1`).join("&");
      const before = process.memoryUsage().heapUsed;
      const result = require("evergreen-url/query").parse(text, options);
      return (process.memoryUsage().heapUsed - before) / Object.keys(result).length;
    }
    // Room for 1,000 items would take 8,000 bytes.
    for (const options of [presets.php, presets.rails])
      assert.ok((await inNewProcess(bytesForEachPair, options)) < 3000);
  });

  it("writes only an object's own properties", () => {
    assert.equal(stringify(Object.assign(Object.create({ inherited: 1 }), { own: 2 })), "own=2");
    assert.equal(stringify(Object.assign(Object.create(null), { own: 2 })), "own=2");
  });

  it("binds options", () => {
    const dialect = withOptions({ nesting: "dot", types: true, separator: ";" });
    assert.deepEqual(dialect.parse("a.b=1;c=x"), { a: { b: 1 }, c: "x" });
    assert.deepEqual(dialect.parseLink("/?a.b=1"), { a: { b: 1 } });
    assert.deepEqual(dialect.parsePairs("a;b"), [
      ["a", ""],
      ["b", ""],
    ]);
    assert.equal(dialect.stringify({ a: { b: 1 }, c: 2 }), "a.b=1;c=2");
    assert.equal(dialect.withQuery("/?c=2", { a: { b: 1 } }), "/?c=2;a.b=1");
    assert.deepEqual(dialect.update({ a: [1, 2] }, "a-=1;b=2"), { a: [2], b: 2 });
  });

  it("leaves the object that it updates as it was", () => {
    const before = { a: ["0"], b: { c: "1" } };
    update(before, "a[]=1&b.c-=");
    assert.deepEqual(before, { a: ["0"], b: { c: "1" } });
  });

  it("quotes a key in an error, and cuts it short", () => {
    assert.throws(
      () => stringify({ [`\x1b[2J\n${"k".repeat(1e4)}`]: {} }),
      ({ message }) => message.length < 200 && !/[\x00-\x1f]/.test(message),
    );
  });

  describe("field reports", () => {
    const repeated = (count, pair) => Array.from({ length: count }, (_, i) => pair(i)).join("&");

    it("25 repeats are an array", () => {
      for (const pair of [() => "id=1", () => "id[]=1", (i) => `id[${i}]=1`])
        assert.deepEqual(parse(repeated(25, pair), { nesting: "bracket" }), {
          id: Array(25).fill("1"),
        });
    });

    it("1,001 pairs and six levels are all read", () => {
      assert.equal(Object.keys(parse(repeated(1001, (i) => `k${i}=1`))).length, 1001);
      assert.equal(parse("a[b][c][d][e][f][g]=1", { nesting: "bracket" }).a.b.c.d.e.f.g, "1");
    });

    it("an array of 200,000 items is 200,000 pairs", () => {
      for (const arrayFormat of ["repeat", "bracket", "index"])
        assert.equal(
          stringify({ a: Array(200_000).fill(1) }, { arrayFormat }).split("&").length,
          200_000,
        );
    });

    it("the default limit is 1,000,000 pairs", () => {
      assert.equal(parse("a&".repeat(1e6)).a.length, 1e6);
      assert.throws(() => parse("a&".repeat(1e6 + 1)), /maxPairs, 1000000/);
    });

    it("__proto__ and constructor are data at any depth", () => {
      const text = "__proto__[x]=1&a[__proto__][x]=1&a[constructor][prototype][x]=1";
      const expected = JSON.parse(
        '{"__proto__":{"x":"1"},"a":{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"1"}}}}',
      );
      assert.deepEqual(parse(text, { nesting: "bracket" }), expected);
      assert.deepEqual(update({}, text), expected);
      assert.equal(stringify(expected, { nesting: "bracket" }), text);
      assert.equal({}.x, undefined);
    });

    it("a zip code stays a string", () => {
      assert.deepEqual(parse("zip=00501", { types: true }), { zip: "00501" });
    });

    it("an array of one comes back as one", () => {
      for (const options of [
        { arrayFormat: "bracket" },
        { arrayFormat: "index" },
        { nesting: "json" },
        { arrayFormat: "comma", types: { t: "string[]" } },
      ])
        assert.deepEqual(parse(stringify({ t: ["a"] }, options), options), { t: ["a"] });
    });

    it("other parameters keep their spelling", () => {
      assert.equal(withQuery("/?a=%7e+%20&b&c=~", { d: 1 }), "/?a=%7e+%20&b&c=~&d=1");
    });
  });
});
