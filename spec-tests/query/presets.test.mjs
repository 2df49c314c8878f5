// presets.qs beside qs. The from-*.test.mjs files test the docs' tables, and ../servers/ has PHP and Rack.

import assert from "node:assert/strict";
import { parse, presets, stringify } from "evergreen-url/query";
import qs from "qs";
import queryString from "query-string";
import { repeat, same } from "../support/seeded.mjs";
import { randomData } from "./data.mjs";
import { describeTable } from "./tables.mjs";

describe("the presets", () => {
  it("are plain and frozen throughout", () => {
    const isFrozen = (value) =>
      typeof value !== "object" ||
      value === null ||
      (Object.isFrozen(value) && Object.values(value).every(isFrozen));
    assert.ok(isFrozen(presets));
    assert.deepEqual(presets, JSON.parse(JSON.stringify(presets)));
    assert.deepEqual(Object.keys(presets), ["qs", "queryString", "php", "rails"]);
  });
});

describe("presets.qs, seeded", () => {
  it("writes qs's text, and reads from it what qs reads", () => {
    repeat(3000, (random) => {
      const data = randomData(random, { depth: 5 });
      const text = qs.stringify(data);
      same([stringify(data, presets.qs), parse(text, presets.qs)], [text, qs.parse(text)], data);
    });
  });

  // qs never writes such text, but forms and people do.
  function collidingKeys(random, steps) {
    const key = () => `a${random.several(0, 2, () => `[${random.pick(steps)}]`).join("")}`;
    const keys = random.several(1, 3, key);
    return random.several(2, 6, () => random.pick(keys));
  }
  const textOf = (keys) => keys.map((key, i) => `${key}=${i}`).join("&");

  /** For each value, the names that lead to it, with the positions of the objects that hold them. */
  function placesIn(node, place = "", places = []) {
    if (typeof node === "string") places[node] = place.replace(/(\/\d+)+$/, "");
    else for (const [key, item] of Object.entries(node)) placesIn(item, `${place}/${key}`, places);
    return places;
  }

  it("keeps the values of one key in one place, whatever comes between them", () => {
    repeat(5000, (random) => {
      const keys = collidingKeys(random, ["b", "b", "c", "0", "1", "25"]);
      const gaps = random.pick([20, "keep"]);
      const places = placesIn(parse(textOf(keys), { ...presets.qs, gaps }));
      const firstPlaces = keys.map((key) => places[keys.indexOf(key)]);
      same(places, firstPlaces, [textOf(keys), gaps]);
    });
  });

  it("reads an array where qs does, however indexes and plain values are mixed", () => {
    repeat(2000, (random) => {
      const key = () => random.pick(["a", "a[]", "a[0]", "a[18]", "a[19]", "a[20]"]);
      const text = textOf(random.several(1, 5, key));
      same(Array.isArray(parse(text, presets.qs).a), Array.isArray(qs.parse(text).a), text);
    });
  });
});

// ../servers/ tests what the first three rows say of PHP and Rack.
describeTable("Differences that the presets share", {
  "Many pairs, or deep nesting"() {
    const many = Array.from({ length: 1001 }, (_, i) => `k${i}=1`).join("&");
    const counts = [qs.parse(many), parse(many, presets.qs)].map(
      (data) => Object.keys(data).length,
    );
    assert.deepEqual(counts, [1000, 1001]);
    const deep = "a[b][c][d][e][f][g]=1";
    assert.deepEqual(qs.parse(deep).a.b.c.d.e.f, { "[g]": "1" });
    assert.deepEqual(parse(deep, presets.qs).a.b.c.d.e.f, { g: "1" });
    assert.throws(() => parse(deep, { ...presets.qs, maxDepth: 5 }), /maxDepth, 5/);
  },
  "A malformed escape, as in %41%FF%"() {
    const text = "a=%41%FF%";
    assert.deepEqual([qs.parse(text).a, queryString.parse(text).a], ["%41%FF%", "A%FF%"]);
    for (const preset of Object.values(presets)) assert.equal(parse(text, preset).a, "A\ufffd%");
  },
  "A leading ? or #"() {
    for (const mark of "?#") {
      const text = `${mark}a=1`;
      assert.deepEqual(
        [qs.parse(text), { ...queryString.parse(text) }],
        [{ [`${mark}a`]: "1" }, { a: "1" }],
      );
      for (const preset of Object.values(presets))
        assert.deepEqual(parse(text, preset), { a: "1" });
    }
  },
  "A query that is not a string, or data that is neither an object nor pairs"() {
    assert.deepEqual(qs.parse({ "a[b]": 1 }), { a: { b: 1 } });
    assert.deepEqual({ ...queryString.parse(1) }, {});
    assert.deepEqual([qs.stringify(["x"]), queryString.stringify(false)], ["0=x", ""]);
    for (const query of [{ "a[b]": 1 }, 1])
      assert.throws(() => parse(query, presets.qs), /must be/);
    for (const data of [["x"], false]) assert.throws(() => stringify(data, presets.qs), /must be/);
  },
  "An option with a value that it cannot have"() {
    for (const library of [qs, queryString])
      assert.equal(library.stringify({ a: 1 }, { arrayFormat: "other" }), "a=1");
    assert.throws(() => stringify({}, { arrayFormat: "other" }), /cannot be "other"/);
    const names = new Map([
      [NaN, "NaN"],
      [42n, "42"],
      [Symbol("x"), "Symbol(x)"],
      [Number, "a function"],
      [/x/, "/x/"],
      [["last"], '["last"]'],
    ]);
    for (const [duplicates, name] of names)
      assert.throws(
        () => parse("", { duplicates }),
        (error) => error.message.includes(`cannot be ${name};`),
      );
    assert.throws(() => qs.stringify({}, { format: "other" }), /Unknown format/);
    assert.throws(() => queryString.stringify({}, { arrayFormatSeparator: ",," }), /single/);
    assert.equal(stringify({ a: 1 }, { format: "other", arrayFormatSeparator: ",," }), "a=1");
  },
});
