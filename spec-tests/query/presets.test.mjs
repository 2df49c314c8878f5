// presets.qs and presets.queryString beside the packages. PHP and Rack are in the engine tests.

import assert from "node:assert/strict";
import { parse, presets, stringify } from "evergreen-url/query";
import qs from "qs";
import queryString from "query-string";
import { repeat, same } from "../support/seeded.mjs";
import { randomDigits, randomName, randomObject, randomText } from "./data.mjs";

function randomScalar(random) {
  return random.oneIn(2)
    ? randomText(random)
    : random.pick([0, -1.5, 1e21, true, false, null, undefined]);
}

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
  const randomData = (random, more) =>
    randomObject(random, {
      key: () => (random.oneIn(3) ? randomDigits(random) : randomName(random)),
      leaf: () => (random.oneIn(8) ? new Date(random.below(1e9) * 1e3) : randomScalar(random)),
      ...more,
    });

  it("writes qs's text, and reads from it what qs reads", () => {
    repeat(10_000, (random) => {
      const data = randomData(random, { depth: 5 });
      const text = qs.stringify(data);
      same([stringify(data, presets.qs), parse(text, presets.qs)], [text, qs.parse(text)], data);
    });
  });

  // The rows of the table in docs/query.md: qs's options, ours, and the data that both can carry.
  const flatArrays = (random) => ({
    depth: 0,
    leaf: () => random.several(0, 3, () => randomText(random)),
  });
  const byName = (random) => ({ key: () => randomName(random).replaceAll(".", "") });
  const recipes = [
    [{ allowDots: true }, { nesting: "mixed" }, byName],
    [{ arrayFormat: "brackets" }, { arrayFormat: "bracket" }, flatArrays],
    [{ arrayFormat: "repeat" }, { arrayFormat: "repeat" }, flatArrays],
    [{ arrayFormat: "comma", comma: true }, { arrayFormat: "comma" }, flatArrays],
    [{ delimiter: ";" }, { separator: ";" }],
    [{ strictNullHandling: true }, { nulls: "bare", bareKeys: "null" }],
    [{ skipNulls: true }, { drop: [null] }],
    [{ sort: (a, b) => (a < b ? -1 : 1) }, { sort: true }, byName],
    [
      { encodeValuesOnly: true },
      { escapeKeys: "none" },
      (random) => ({ key: () => random.pick(["$and", "a", "é"]) }),
    ],
    [
      { allowEmptyArrays: true, encodeValuesOnly: true },
      { emptyArrays: true, escapeKeys: "none" },
      // To us an array of nothing but undefined is empty too.
      (random) => ({ key: () => random.pick("abc"), leaf: () => randomText(random) }),
    ],
  ];
  for (const [theirs, ours, shape] of recipes) {
    it(`does the same for ${Object.keys(theirs)} with ${JSON.stringify(ours)}`, () => {
      const options = { ...presets.qs, ...ours };
      repeat(1000, (random) => {
        const data = randomData(random, shape?.(random));
        const text = qs.stringify(data, theirs);
        same(
          [stringify(data, options), parse(text, options)],
          [text, qs.parse(text, theirs)],
          data,
        );
      });
    });
  }

  it("closes gaps below an arrayLimit as qs does", () => {
    const gapped = "a[99]=x&b[100]=x";
    assert.deepEqual(
      parse(gapped, { ...presets.qs, gaps: 100 }),
      qs.parse(gapped, { arrayLimit: 100 }),
    );
  });

  it("takes duplicates as qs does", () => {
    const text = "a=1&a=2&b[]=1&b[]=2&c[d]=1&c[d]=2";
    for (const duplicates of ["combine", "first", "last"])
      assert.deepEqual(parse(text, { ...presets.qs, duplicates }), qs.parse(text, { duplicates }));
  });

  it("differs in reading where the docs say so", () => {
    const many = Array(21).fill("1");
    for (const [text, theirs, ours] of [
      [qs.stringify({ a: many }), { a: { ...many } }, { a: many }],
      ["constructor=1", {}, { constructor: "1" }],
      ["=1&[a]=2", { a: "2" }, { "": "1", "[a]": "2" }],
      ["a[b]c=1", { a: { b: "1" } }, { "a[b]c": "1" }],
      ["?a=1", { "?a": "1" }, { a: "1" }],
      ["a=%41%", { a: "%41%" }, { a: "A%" }],
      ["r[][a]=1&r[][a]=2", { r: [{ a: ["1", "2"] }] }, { r: [{ a: "1" }, { a: "2" }] }],
      ["a[0]=1&a[0][b]=2", { a: ["1", { b: "2" }] }, { a: [["1", { b: "2" }]] }],
    ])
      same([qs.parse(text), parse(text, presets.qs)], [theirs, ours], text);
  });

  it("differs in writing where the docs say so", () => {
    assert.equal(qs.stringify({ a: { "b]": 1 } }), "a%5Bb%5D%5D=1");
    assert.throws(() => stringify({ a: { "b]": 1 } }, presets.qs), /would not read back/);
    assert.equal(
      qs.stringify({ a: Buffer.from("hi"), b: new Set([1]), c: new URL("a:b") }),
      "a=hi",
    );
    assert.equal(
      stringify({ b: new Set([1]), c: new URL("a:b") }, presets.qs),
      "b%5B0%5D=1&c=a%3Ab",
    );
    assert.equal(decodeURI(qs.stringify({ "a[]": [1] })), "a[][0]=1");
    assert.equal(decodeURI(stringify({ "a[]": [1] }, presets.qs)), "a[]=1");
  });
});

describe("presets.queryString, seeded", () => {
  function check(theirs, ours, { key, item }) {
    const options = { ...presets.queryString, ...ours };
    repeat(2000, (random) => {
      const value = () =>
        random.oneIn(2) ? item(random) : random.several(0, 3, () => item(random));
      const data = Object.fromEntries(random.several(0, 4, () => [key(random), value()]));
      const text = queryString.stringify(data, theirs);
      // As entries, so that the order of the keys counts.
      same(
        [stringify(data, options), Object.entries(parse(text, options))],
        [text, Object.entries(queryString.parse(text, theirs))],
        data,
      );
    });
  }

  it("writes query-string's text, and reads from it what query-string reads", () => {
    check({}, {}, { key: (random) => `k${randomText(random)}`, item: randomScalar });
    check({}, {}, { key: randomDigits, item: randomScalar });
  });

  for (const [theirs, ours, item] of [
    [{ arrayFormat: "bracket" }, { arrayFormat: "bracket" }, randomScalar],
    [{ arrayFormat: "index" }, { arrayFormat: "index" }, randomScalar],
    // In these two, query-string writes a null item as "".
    [{ arrayFormat: "comma" }, { arrayFormat: "comma" }, randomText],
    [
      { arrayFormat: "separator", arrayFormatSeparator: "|" },
      { arrayFormat: "comma", comma: "|" },
      randomText,
    ],
    [{ skipNull: true, skipEmptyString: true }, { drop: [null, ""] }, randomScalar],
    [{ sort: false }, { sort: false }, randomScalar],
  ]) {
    it(`does the same for ${JSON.stringify(theirs)}`, () =>
      check(theirs, ours, { key: randomName, item }));
  }

  it("differs where the docs say so", () => {
    const converting = { parseNumbers: true, parseBooleans: true };
    const text = "zip=00501&a=null&b=TRUE";
    assert.deepEqual({ ...queryString.parse(text, converting) }, { zip: 501, a: "null", b: true });
    assert.deepEqual(parse(text, { ...presets.queryString, types: true }), {
      zip: "00501",
      a: null,
      b: "TRUE",
    });
    assert.deepEqual({ ...queryString.parse(" a=%FF ") }, { a: "%FF" });
    assert.deepEqual(parse(" a=%FF ", presets.queryString), { " a": "\ufffd " });
    assert.equal(queryString.stringify({ a: {} }), "a=%5Bobject%20Object%5D");
    assert.throws(() => stringify({ a: {} }, presets.queryString), /set nesting/);
    const comma = { arrayFormat: "comma" };
    assert.equal(queryString.stringify({ a: [1, null] }, comma), "a=1,");
    assert.equal(stringify({ a: [1, null] }, { ...presets.queryString, ...comma }), "a=1&a");
    assert.deepEqual({ ...queryString.parse("a=1&a=2", comma) }, { a: "2" });
  });
});
