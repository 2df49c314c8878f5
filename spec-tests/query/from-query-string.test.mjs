// presets.queryString, and each row of the docs' tables for query-string, beside the package itself.

import assert from "node:assert/strict";
import { parse, parseLink, presets, splitLink, stringify, withQuery } from "evergreen-url/query";
import queryString from "query-string";
import { repeat, same } from "../support/seeded.mjs";
import { asPlain, outcome, randomDigits, randomFlat, randomText } from "./data.mjs";
import { describeTable, functionUnder } from "./tables.mjs";

const PRESET = presets.queryString;
const filtered = functionUnder("The filter of qs");
const exclude = functionUnder("The pick and exclude of query-string", { parseLink, withQuery });

/** On data of this shape, we write query-string's text with `ours`, and read from it what it reads. */
function agree(theirs, ours, shape, ourWay = (data) => data) {
  const options = { ...PRESET, ...ours };
  repeat(300, (random) => {
    const data = randomFlat(random, shape);
    const text = queryString.stringify(data, theirs);
    // As entries, so that the order of the keys counts.
    same(
      [stringify(ourWay(data), options), Object.entries(parse(text, options))],
      [text, Object.entries(queryString.parse(text, theirs))],
      data,
    );
  });
}

const orError = (result) => (result instanceof Error ? Error : asPlain(result));

/** What each reads. `Error` stands for any error. */
function reads(text, theirResult, ourResult, theirs, ours = theirs) {
  const calls = [() => queryString.parse(text, theirs), () => parse(text, { ...PRESET, ...ours })];
  same(calls.map(outcome).map(orError), [theirResult, ourResult], text);
}

function writes(data, theirText, ourText, theirs, ours = theirs) {
  const calls = [
    () => queryString.stringify(data, theirs),
    () => stringify(data, { ...PRESET, ...ours }),
  ];
  same(calls.map(outcome).map(orError), [theirText, ourText], data);
}

/** Links whose parameters are as query-string would write them, so that editing changes no other. */
function forLinks(check, options) {
  repeat(200, (random) => {
    const item = () => random.pick([1, 2, "x y", null]);
    const query = queryString.stringify(randomFlat(random, { item }), options);
    const base = random.pick(["https://h.test/s", "/s", ""]);
    check(base + (query && `?${query}`) + random.pick(["", "#h", "#/p?a=%C3%A9"]), random);
  });
}

const COMMA = { arrayFormat: "comma" };
const CONVERTING = [{ parseNumbers: true, parseBooleans: true }, { types: true }];
/** With commas, query-string writes a null item as "". */
const TEXTS = { item: randomText };
const LETTERS = { key: (random) => random.pick("abc"), item: (random) => random.pick("x/é1") };

describe("presets.queryString, seeded", () => {
  it("writes query-string's text, and reads from it what query-string reads", () => {
    agree({}, {}, { key: (random) => `k${randomText(random)}` });
    agree({}, {}, { key: randomDigits });
  });
});

describeTable("The options and functions of query-string", {
  'arrayFormat: "none", "bracket", "index", "comma"'() {
    agree({ arrayFormat: "none" }, { arrayFormat: "repeat" });
    for (const arrayFormat of ["bracket", "index"]) agree({ arrayFormat }, { arrayFormat });
    agree(COMMA, COMMA, TEXTS);
  },
  'arrayFormat: "separator", arrayFormatSeparator'() {
    const theirs = { arrayFormat: "separator", arrayFormatSeparator: "|" };
    agree(theirs, { ...theirs, ...COMMA, comma: "|" }, TEXTS);
  },
  'arrayFormat: "bracket-separator"'() {
    const theirs = { arrayFormat: "bracket-separator" };
    const ours = { ...COMMA, emptyArrays: true, escapedCommas: true };
    const marked = ([key, value]) => [Array.isArray(value) ? `${key}[]` : key, value];
    agree(theirs, ours, LETTERS, (data) => Object.entries(data).map(marked));
    reads(
      "a[]=x%2Cy&b=x,y",
      { a: [..."xy"], b: "x,y" },
      { a: [..."xy"], b: [..."xy"] },
      theirs,
      ours,
    );
  },
  'arrayFormat: "colon-list-separator"'() {
    const ours = { arrayFormat: "bracket", brackets: [":list", ""] };
    agree({ arrayFormat: "colon-list-separator" }, ours, TEXTS);
  },
  "decode, encode, sort"() {
    const longestFirst = (a, b) => b.length - a.length || (a < b ? -1 : 1);
    for (const sort of [false, longestFirst]) agree({ sort }, { sort });
    agree({ encode: true, decode: true }, { encode: true, decode: true });
    agree({ decode: false }, { decode: false });
    agree({ encode: false }, { encode: false }, LETTERS);
  },
  "parseNumbers, parseBooleans"() {
    const item = (random) => random.pick([0, -1.5, 1e21, true, false, "x", ""]);
    agree(CONVERTING[0], { ...CONVERTING[0], ...CONVERTING[1] }, { item });
    reads(
      "n=1&b=true",
      { b: "true", n: 1 },
      { b: true, n: 1 },
      { parseNumbers: true },
      CONVERTING[1],
    );
    const theirs = { parseNumbers: true, types: { id: "string" } };
    const ours = { types: { id: "string", n: "number" } };
    reads("id=1&n=1", { id: "1", n: 1 }, { id: "1", n: 1 }, theirs, ours);
  },
  replacer() {
    const replacer = (key, value) =>
      key === "a" ? undefined : /^b$|\[1\]/.test(key) ? "***" : value;
    agree({ replacer }, {}, undefined, (data) => filtered(data, replacer));
  },
  "skipNull, skipEmptyString"() {
    const theirs = { skipNull: true, skipEmptyString: true };
    agree(theirs, { ...theirs, drop: [null, ""] });
    reads("a&b=", { a: null, b: "" }, {}, theirs, { drop: [null, ""] });
  },
  "strict: false"() {
    agree({ strict: false }, { encode: encodeURIComponent });
    writes({ a: " *!'()~" }, "a=%20*!'()~", "a=%20*%21%27%28%29%7E", { strict: false });
  },
  types() {
    const types = { b: "boolean", l: "number[]", n: "number", s: "string", t: "string[]", u: atob };
    const result = { b: true, l: [1, 2], n: 7, s: "1,2", t: ["1"], u: "x" };
    reads("b=1&l=1,2&n=07&s=1,2&t=1&u=eA", result, result, { ...COMMA, types });
    const items = { a: [1, 2] };
    const options = [Number, [Number]].map((a) => ({ ...COMMA, types: { a } }));
    reads("a=1,2", items, items, ...options);
  },
  extract() {
    forLinks((link) => same(splitLink(link).query.slice(1), queryString.extract(link), link));
  },
  "parseUrl, parseFragmentIdentifier"() {
    forLinks((link) => {
      const theirs = queryString.parseUrl(link, { parseFragmentIdentifier: true });
      const { base, fragment } = splitLink(link);
      same(
        [base, parseLink(link, PRESET), decodeURIComponent(fragment.slice(1))],
        [theirs.url, asPlain(theirs.query), theirs.fragmentIdentifier ?? ""],
        link,
      );
    });
  },
  "stringifyUrl, fragmentIdentifier"() {
    forLinks((url, random) => {
      // The key sorts last, which is where `withQuery` adds it.
      const params = { z: random.several(0, 2, () => randomText(random)) };
      const link = withQuery(url, params, PRESET);
      same(link, queryString.stringifyUrl({ url, query: params }), url);
      const { base, query } = splitLink(link);
      const theirs = queryString.stringifyUrl({ url, query: params, fragmentIdentifier: "top" });
      same(`${base}${query}#top`, theirs, url);
    });
    const theirsWith = (fragmentIdentifier) =>
      queryString.stringifyUrl({ url: "/s#h", fragmentIdentifier });
    assert.deepEqual(["a b", ""].map(theirsWith), ["/s#a%20b", "/s"]);
  },
  "pick, exclude with a list"() {
    const keys = ["a", "c"];
    const keeping = (link, transform, options) =>
      withQuery(link, {}, { ...PRESET, ...options, transform });
    forLinks((link) => {
      // `pick` decodes the fragment.
      const [page] = link.split("#/");
      same(
        keeping(page, (key) => keys.includes(key)),
        queryString.pick(page, keys),
        page,
      );
      same(
        keeping(page, (key) => !keys.includes(key)),
        queryString.exclude(page, keys),
        page,
      );
    });
    const index = { arrayFormat: "index" };
    assert.equal(queryString.exclude("?a[0]=1&b=2", ["a"], index), "?b=2");
    assert.equal(
      keeping("?a[0]=1&b=2", (key) => key !== "a[0]", index),
      "?b=2",
    );
  },
  "pick, exclude with a function"() {
    const test = (key, value) => value === 1 || value?.[1] === 2;
    const options = { ...PRESET, types: true, nulls: "bare" };
    for (const arrayFormat of ["bracket", "index"]) {
      const theirs = { arrayFormat, parseNumbers: true };
      forLinks((link) => {
        const [page] = link.split("#/");
        const without = (isUnwanted) => exclude(page, isUnwanted, { ...options, arrayFormat });
        same(without(test), queryString.exclude(page, test, theirs), page);
        same(
          without((...pair) => !test(...pair)),
          queryString.pick(page, test, theirs),
          page,
        );
      }, theirs);
    }
    assert.equal(
      withQuery("?a=1", {}, { ...options, transform: (key, text) => text === "1" }),
      "?a=1",
    );
  },
});

describeTable("Where results differ from query-string", {
  "A nested object"() {
    writes({ a: { b: 1 } }, "a=%5Bobject%20Object%5D", Error);
    writes({ a: [{ b: 1 }] }, "a=%5Bobject%20Object%5D", Error);
  },
  "A date"() {
    const a = new Date(0);
    writes({ a }, queryString.stringify({ a: a.toString() }), "a=1970-01-01T00%3A00%3A00.000Z");
  },
  "The object that parse gives"() {
    const results = [queryString.parse("a"), parse("a", PRESET)];
    assert.deepEqual(results.map(Object.getPrototypeOf), [null, Object.prototype]);
  },
  "Spaces round the query, or a second ? before that of a link"() {
    reads(" a=1 ", { a: "1" }, { " a": "1 " });
    assert.deepEqual(asPlain(queryString.parseUrl("/??a").query), { a: null });
    assert.deepEqual(parseLink("/??a", PRESET), { "?a": null });
  },
  "zip=00501, n=1.50, a=TRUE with conversion on"() {
    const texts = { zip: "00501", n: "1.50", a: "TRUE" };
    reads(stringify(texts), { zip: 501, n: 1.5, a: true }, texts, ...CONVERTING);
  },
  "a=null with conversion on": () => reads("a=null", { a: "null" }, { a: null }, ...CONVERTING),
  "a=1,2 with commas and types: { a: Number }"() {
    reads("a=1,2", { a: [1, 2] }, { a: NaN }, { ...COMMA, types: { a: Number } });
  },
  'a=x or a= with the type "number"'() {
    reads("a=x", { a: "x" }, Error, { types: { a: "number" } });
    reads("a=", { a: "" }, {}, { types: { a: "number" } });
  },
  'a=1 with the type "string[]" and no arrayFormat'() {
    reads("a=1", { a: "1" }, { a: ["1"] }, { types: { a: "string[]" } });
  },
  'A bare a with the type "boolean"'() {
    reads("a", { a: true }, { a: null }, { types: { a: "boolean" } });
  },
  'a=1&a=2 in a format other than "none"'() {
    for (const arrayFormat of ["bracket", "index", "comma"])
      reads("a=1&a=2", { a: "2" }, { a: ["1", "2"] }, { arrayFormat });
  },
  'Brackets in a key, in a format other than "none"'() {
    reads("a[]=1&b[0]=2", { "a[]": "1", "b[0]": "2" }, { a: ["1"], b: ["2"] }, COMMA);
    writes({ "a[b]": 1 }, "a%5Bb%5D=1", "a[b]=1", { arrayFormat: "bracket" });
  },
  "[1, null] with commas": () => writes({ a: [1, null] }, "a=1,", "a=1&a", COMMA),
  "[1, null] as a colon list"() {
    const options = [
      { arrayFormat: "colon-list-separator" },
      { arrayFormat: "bracket", brackets: [":list", ""] },
    ];
    writes({ a: [1, null] }, "a:list=1&a:list=", "a:list=1&a:list", ...options);
  },
  "Indexes with sort: false"() {
    reads("a[0]=x", { a: { 0: "x" } }, { a: ["x"] }, { arrayFormat: "index", sort: false });
  },
  'An array with an empty name, with "index"'() {
    reads("[0]=x", { "": ["x"] }, { "[0]": "x" }, { arrayFormat: "index" });
    writes({ "": ["x"] }, "[0]=x", Error, { arrayFormat: "index" });
  },
  "Editing a link"() {
    const both = (url, query) => [
      queryString.stringifyUrl({ url, query }),
      withQuery(url, query, PRESET),
    ];
    assert.deepEqual(both("/?t=%7e", { a: 1 }), ["/?a=1&t=~", "/?t=%7e&a=1"]);
    assert.deepEqual(both("/?", {}), ["/", "/?"]);
  },
});
