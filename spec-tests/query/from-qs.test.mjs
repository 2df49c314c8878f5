// Each row of the docs' tables for qs, beside qs itself.

import assert from "node:assert/strict";
import { escape, parse, presets, stringify, unescape, withQuery } from "evergreen-url/query";
import qs from "qs";
import { repeat, same } from "../support/seeded.mjs";
import { asPlain, outcome, randomData, randomName, randomScalar, randomText } from "./data.mjs";
import { describeTable, functionUnder } from "./tables.mjs";

const filtered = functionUnder("The filter of qs");

const byName = (random) => ({ key: () => randomName(random).replaceAll(".", "") });
const byLetter = (random) => ({ key: () => random.pick("abc"), leaf: () => randomText(random) });
const withArrays = (random, fewest = 0) => ({
  depth: 0,
  leaf: () => ({ [randomName(random)]: random.several(fewest, 3, () => randomText(random)) }),
});

/** On nested data of this shape, we write qs's text with `ours`, and read from it what qs reads. */
function agree(theirs, ours, shape, ourWay = (data) => data) {
  const options = { ...presets.qs, ...ours };
  repeat(200, (random) => {
    const data = randomData(random, shape?.(random));
    const text = qs.stringify(data, theirs);
    const expected = [text, qs.parse(text, theirs)];
    same([stringify(ourWay(data), options), parse(text, options)], expected, data);
    // With its replacement beside it, their option is harmless.
    if (Object.keys(ours).length === 0) return;
    const both = { ...theirs, ...options };
    same([stringify(ourWay(data), both), parse(text, both)], expected, data);
  });
}

/** The same query one level down: `a[b]=1` becomes `n[a][b]=1`. */
const nested = (text) => text.replace(/(^|&)(\w+)/g, "$1n[$2]");
const orError = (result) => (result instanceof Error ? Error : result);

function readsAtTop(text, theirResult, ourResult, theirs, ours) {
  const results = [() => qs.parse(text, theirs), () => parse(text, { ...presets.qs, ...ours })];
  same(results.map(outcome).map(orError), [theirResult, ourResult], text);
}

/** What each reads, at the top level and nested. `Error` stands for any error. */
function reads(text, theirResult, ourResult = theirResult, theirs = {}, ours = {}) {
  readsAtTop(text, theirResult, ourResult, theirs, ours);
  const down = (result) => (result === Error ? Error : { n: result });
  readsAtTop(nested(text), down(theirResult), down(ourResult), theirs, ours);
}

/** What each writes, at the top level and nested, with the escaped brackets made readable. */
function writes(data, theirText, ourText = theirText, theirs = {}, ours = {}) {
  const readable = (text) => text.replaceAll("%5B", "[").replaceAll("%5D", "]");
  const both = (value) =>
    [
      () => readable(qs.stringify(value, theirs)),
      () => readable(stringify(value, { ...presets.qs, ...ours })),
    ]
      .map(outcome)
      .map(orError);
  const down = (text) => (text === Error ? Error : nested(text));
  same(both(data), [theirText, ourText], data);
  if (theirs.allowDots) return;
  same(both({ n: data }), [theirText, ourText].map(down), data);
}

const DOTS = [{ allowDots: true }, { nesting: "mixed" }];
const COMMAS = [{ arrayFormat: "comma", comma: true }, { arrayFormat: "comma" }];
const BRACKETS = [{ arrayFormat: "brackets" }, { arrayFormat: "bracket" }];
const REPEATS = [{ arrayFormat: "repeat" }, { arrayFormat: "repeat" }];
const EMPTIES = [{ allowEmptyArrays: true }, { emptyArrays: true }];

describeTable("The options of qs", {
  addQueryPrefix() {
    repeat(200, (random) => {
      const data = randomData(random);
      same(withQuery("", data, presets.qs), qs.stringify(data, { addQueryPrefix: true }), data);
    });
  },
  allowDots() {
    agree(...DOTS, byName);
    reads("a.0=x", { a: ["x"] }, { a: { 0: "x" } }, ...DOTS);
    reads("a.0=x", { a: ["x"] }, undefined, DOTS[0], { nesting: "mixed", indexes: "dot" });
  },
  allowEmptyArrays() {
    const theirs = { allowEmptyArrays: true, encodeValuesOnly: true };
    agree(theirs, { emptyArrays: true, escapeKeys: "none" }, byLetter);
  },
  allowSparse() {
    const holes = Object.assign([], { 2: "x" });
    reads("a[2]=x", { a: holes }, { a: { 2: "x" } }, { allowSparse: true }, { gaps: "keep" });
    const theirs = { allowSparse: true, arrayLimit: 2, throwOnLimitExceeded: true };
    const spaced = Object.assign(["y"], { 2: "x" });
    reads("a=y&a[1]=x", { a: spaced }, { a: ["y", "x"] }, theirs, { gaps: "keep" });
  },
  'arrayFormat: "indices", "brackets", "repeat"'() {
    agree({ arrayFormat: "indices" }, { arrayFormat: "index" });
    agree(...BRACKETS, withArrays);
    agree(...REPEATS, withArrays);
  },
  arrayLimit() {
    agree({ arrayLimit: 100 }, { gaps: 100 });
    reads("a[2]=x&b[3]=x", { a: ["x"], b: { 3: "x" } }, undefined, { arrayLimit: 3 }, { gaps: 3 });
    const items = ["x", "y"];
    reads("a=x&a=y", { a: { ...items } }, { a: items }, { arrayLimit: 1 }, { gaps: 1 });
    reads("a[0]=x", { a: { 0: "x" } }, { a: ["x"] }, { arrayLimit: 0 }, { gaps: 0 });
    assert.throws(() => parse("", { gaps: -1 }), /option gaps cannot be -1/);
  },
  'charset: "iso-8859-1", interpretNumericEntities'() {
    const encode = (text) =>
      globalThis.escape(text.replace(/[^\0-\xff]/gu, (c) => `&#${c.codePointAt(0)};`));
    const decode = (text) =>
      globalThis.unescape(text).replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code));
    const shape = (random) => ({ key: () => random.pick("aé"), leaf: () => random.pick("xé€") });
    agree({ charset: "iso-8859-1", interpretNumericEntities: true }, { encode, decode }, shape);
  },
  charsetSentinel() {
    const theirs = { charsetSentinel: true };
    const text = qs.stringify({ a: { b: 1 } }, theirs);
    assert.equal(stringify({ utf8: "✓", a: { b: 1 } }, presets.qs), text);
    const ours = { ...theirs, transform: (key) => key !== "utf8" };
    readsAtTop(text, { a: { b: "1" } }, { a: { b: "1" } }, theirs, ours);
    readsAtTop("utf8=%26%2310003%3B&a=%C3%B8", { a: "Ã¸" }, { a: "ø" }, theirs, ours);
    assert.equal(qs.stringify({}, theirs), "");
    assert.equal(stringify({ utf8: "✓" }, presets.qs), "utf8=%E2%9C%93");
  },
  'comma, arrayFormat: "comma"': () => agree(...COMMAS, withArrays),
  commaRoundTrip() {
    const theirs = { ...COMMAS[0], commaRoundTrip: true };
    const options = { ...presets.qs, ...COMMAS[1] };
    assert.equal(stringify({ "a[]": [1] }, options), qs.stringify({ a: [1] }, theirs));
    assert.equal(stringify({ "n[a][]": [1] }, options), qs.stringify({ n: { a: [1] } }, theirs));
    assert.deepEqual(parse(stringify({ "a[]": [1, 2] }, options), options), { a: ["1", "2"] });
  },
  "decodeDotInKeys, encodeDotInKeys"() {
    const formatter = {
      read: (key, value) => [key.split(".").map((name) => name.replaceAll("%2E", ".")), value],
      write: (path, value) => [path.map((name) => name.replaceAll(".", "%2E")).join("."), value],
    };
    const shape = (random) => ({
      depth: 0,
      key: () => random.pick(["a", "a.b"]),
      leaf: () => ({ [random.pick(["c", "c.d."])]: randomText(random) }),
    });
    agree({ decodeDotInKeys: true, encodeDotInKeys: true }, { formatter }, shape);
    reads("a[b.c]=1", { a: { "b.c": "1" } }, undefined, ...DOTS);
  },
  "decoder, encoder"() {
    const swap = (text) => String(text).replace(/[ab]/g, (c) => (c === "a" ? "b" : "a"));
    agree(
      {
        encoder: (value, byDefault) => byDefault(swap(value)),
        decoder: (text, byDefault) => swap(byDefault(text)),
      },
      {
        encode: (text) => escape(swap(text), { strict: true }),
        decode: (text) => swap(unescape(text)),
      },
    );
    const LITERAL = /^(\d|true|null)$/;
    const revive = (text) => (LITERAL.test(text) ? JSON.parse(text) : unescape(text));
    for (const query of ["1=2&a[b]=true", "true=1&a[]=null", "1=x=y"]) {
      const ours = parse(query, { ...presets.qs, decode: revive });
      assert.deepEqual(ours, qs.parse(query, { decoder: revive }));
    }
    const onlyKeys = (text) => ({ a: "a" })[text];
    assert.throws(() => stringify({ a: "x" }, { encode: onlyKeys }), /"a" got nothing from encode/);
    const calls = [];
    const note = (...args) => (calls.push(args), args[0]);
    parse(stringify({ a: { b: 1 } }, { ...presets.qs, encode: note }), { decode: note });
    assert.deepEqual(calls.sort(), [["1"], ["1"], ["a[b]"], ["a[b]"]]);
    const decoder = (text, byDefault, charset, kind) => (kind === "key" ? text : Number(text));
    reads("a=1", { a: 1 }, undefined, { decoder }, { types: true });
    const theirs = { format: "RFC1738", encoder: (text) => encodeURIComponent(text) };
    writes({ a: "x y" }, "a=x+y", "a=x%20y", theirs, { space: "+", encode: encodeURIComponent });
  },
  delimiter() {
    agree({ delimiter: ";" }, { separator: ";" });
    readsAtTop("a;b", { a: "", b: "" }, Error, { delimiter: /;/ }, { separator: /;/ });
    readsAtTop("a%5Bb", { a: "", b: "" }, { "a[b": "" }, { delimiter: "[" }, { separator: "[" });
  },
  "depth, strictDepth"() {
    const options = [{ depth: 2, strictDepth: true }, { maxDepth: 2 }];
    agree(...options, () => ({ depth: 2 }));
    reads("a[b][c][d]=1", Error, Error, ...options);
    writes({ a: { b: { c: { d: 1 } } } }, Error, Error, ...options);
  },
  "depth: 0, to read keys as they are"() {
    const ours = { ...presets.qs, nesting: "none", arrayFormat: "repeat", depth: 0 };
    repeat(200, (random) => {
      const text = qs.stringify(randomData(random));
      same(parse(text, ours), qs.parse(text, { depth: 0 }), text);
    });
    readsAtTop("a.b=1", { "a[b]": "1" }, { "a.b": "1" }, { depth: 0, allowDots: true }, ours);
    const last = [{ depth: 0 }, ours].map((options) => ({ ...options, duplicates: "last" }));
    readsAtTop("a[]=1&a[]=2", { "a[]": ["1", "2"] }, { "a[]": "2" }, ...last);
    const [commas, split] = [{ depth: 0, comma: true }, { "a[0]": ["b", "c"] }];
    readsAtTop("a[0]=b,c", split, { "a[0]": "b,c" }, commas, ours);
    readsAtTop("a[0]=b,c", split, { a: [["b", "c"]] }, commas, { nesting: "none", ...COMMAS[1] });
  },
  duplicates() {
    const text = "a=1&a=2&b[]=1&b[]=2&c[d]=1&c[d]=2";
    for (const duplicates of ["combine", "first", "last"])
      reads(text, qs.parse(text, { duplicates }), undefined, { duplicates }, { duplicates });
    const last = DOTS.map((options) => ({ ...options, duplicates: "last" }));
    reads("a.b=1&a[b]=2", { a: { b: ["1", "2"] } }, { a: { b: "2" } }, ...last);
    reads("a=1&a[b]=2", { a: ["1", { b: "2" }] }, { a: { b: "2" } }, ...last);
  },
  "encode: false"() {
    const shape = (random) => ({ key: () => random.pick("aé"), leaf: () => random.pick("x /é") });
    agree({ encode: false }, { encode: false }, shape);
    const theirs = { encode: false, format: "RFC1738" };
    writes({ a: "%20" }, "a=+", "a=%20", theirs, { encode: false, space: "+" });
    const commas = { ...COMMAS[1], encode: false };
    writes({ a: "x,y" }, "a=x,y", Error, commas, commas);
  },
  encodeValuesOnly() {
    const shape = (random) => ({ key: () => random.pick(["$and", "a", "é"]) });
    agree({ encodeValuesOnly: true }, { escapeKeys: "none" }, shape);
    const data = { "a%20b": 1 };
    assert.equal(qs.stringify(data, { encodeValuesOnly: true }), "a%20b=1");
    assert.throws(
      () => stringify(data, { ...presets.qs, escapeKeys: "none" }),
      /change escapeKeys/,
    );
  },
  "filter, serializeDate"() {
    const shape = (random) => ({ key: () => random.pick("abc") });
    for (const filter of [
      (key, value) => (key === "a" || key.endsWith("[b]") ? undefined : value),
      (key, value) => (/c\]?$|\[1\]$/.test(key) ? "***" : value),
      (key, value) => (typeof value === "number" ? { twice: String(value * 2) } : value),
    ])
      agree({ filter }, {}, shape, (data) => filtered(data, filter));

    const asNumber = (key, value) => (value instanceof Date ? Number(value) : value);
    agree({ serializeDate: Number }, {}, undefined, (data) => filtered(data, asNumber));

    repeat(200, (random) => {
      const data = randomData(random, shape(random));
      const names = ["c", "a", "0", "2"];
      const listed = filtered(data, (key, value, name) =>
        names.includes(name) ? value : undefined,
      );
      const pairs = (text) => text.split("&").sort();
      same(
        pairs(stringify(listed, presets.qs)),
        pairs(qs.stringify(data, { filter: names })),
        data,
      );

      const filter = (key, value) => (key === "a" ? undefined : value);
      const transform = (key) => !/^a($|\[|\.)/.test(key);
      same(stringify(data, { ...presets.qs, transform }), qs.stringify(data, { filter }), data);
    });

    const user = { user: { pw: "x" } };
    const filter = (key, value) => (key === "user" ? undefined : value);
    assert.equal(qs.stringify(user, { filter }), "");
    assert.equal(stringify(user, { ...presets.qs, transform: filter }), "user%5Bpw%5D=x");
  },
  'format: "RFC1738"'() {
    const plain = (random) => randomText(random).replace(/[()[\]]/g, "");
    const shape = (random) => ({ key: () => `k${plain(random)}`, leaf: () => plain(random) });
    agree({ format: "RFC1738" }, { space: "+" }, shape);
    writes({ a: "( )" }, "a=(+)", "a=%28+%29", { format: "RFC1738" }, { space: "+" });
  },
  'format: "WHATWG"'() {
    agree({ format: "WHATWG" }, { strict: false, escapeKeys: "all" });
    const shape = (random) => ({ key: () => random.pick(["a~b*", "c d"]) });
    agree(
      { format: "WHATWG", encodeValuesOnly: true },
      { strict: false, escapeKeys: "none" },
      shape,
    );
  },
  "indices: false": () => agree({ indices: false }, { arrayFormat: "repeat" }, withArrays),
  "parameterLimit, throwOnLimitExceeded"() {
    const options = [{ parameterLimit: 2, throwOnLimitExceeded: true }, { maxPairs: 2 }];
    reads("a=1&b=2", { a: "1", b: "2" }, undefined, ...options);
    reads("a=1&b=2&c=3", Error, Error, ...options);
    const limited = [
      { arrayLimit: 1, throwOnLimitExceeded: true },
      { gaps: 1, maxPairs: 1000 },
    ];
    reads("a[]=1&a[]=2", Error, { a: ["1", "2"] }, ...limited);
    reads("a[2]=1", Error, { a: { 2: "1" } }, ...limited);
  },
  "parseArrays: false"() {
    const options = [{ parseArrays: false }, { indexes: "none" }];
    repeat(200, (random) => {
      const text = qs.stringify(randomData(random));
      readsAtTop(text, qs.parse(text, options[0]), qs.parse(text, options[0]), ...options);
    });
    reads("a[]=x", { a: { 0: "x" } }, { a: ["x"] }, ...options);
  },
  skipNulls: () => agree({ skipNulls: true }, { drop: [null] }),
  sort() {
    const ascending = { sort: (a, b) => (a < b ? -1 : 1) };
    agree(ascending, ascending, byName);
    const descending = { sort: (a, b) => (a < b ? 1 : -1) };
    writes({ a: ["x", "y"] }, "a[1]=y&a[0]=x", "a[0]=x&a[1]=y", descending, descending);
  },
  "strictMerge: false"() {
    reads(
      "a[b]=1&a=c",
      { a: { b: "1", c: true } },
      { a: [{ b: "1" }, "c"] },
      { strictMerge: false },
    );
  },
  strictNullHandling: () =>
    agree({ strictNullHandling: true }, { nulls: "bare", bareKeys: "null" }),
  "allowPrototypes, ignoreQueryPrefix, plainObjects"() {
    const theirs = { allowPrototypes: true, ignoreQueryPrefix: true, plainObjects: true };
    const text = "?constructor[toString]=1";
    assert.deepEqual(parse(text, { ...presets.qs, ...theirs }), asPlain(qs.parse(text, theirs)));
  },
});

describeTable("Where reading differs from qs", {
  "An array of more than 20 items"() {
    const many = Array(21).fill("1");
    reads(qs.stringify({ a: many }, { encode: false }), { a: { ...many } }, { a: many });
  },
  "constructor=1, a[__proto__]=1, =1"() {
    reads("constructor=1&b=2", { b: "2" }, { constructor: "1", b: "2" });
    readsAtTop("a[__proto__]=1&=1", {}, { a: { ["__proto__"]: "1" }, "": "1" });
  },
  "[a]=1, a[b]c=1, a[b=1, a[b[]]=1"() {
    readsAtTop("[a]=1", { a: "1" }, { "[a]": "1" });
    readsAtTop("a[b]c=1", { a: { b: "1" } }, { "a[b]c": "1" });
    readsAtTop("a[b=1", { a: { "[b": "1" } }, { "a[b": "1" });
    readsAtTop("a[b[]]=1", { a: { "b[]": "1" } }, { "a[b[]]": "1" });
    readsAtTop("n[a][b=1", { n: { a: { "[b": "1" } } }, { "n[a][b": "1" });
  },
  "a=b[c]=d": () => readsAtTop("a=b[c]=d", { "a=b": { c: "d" } }, { a: "b[c]=d" }),
  "a[b[c]=1": () => reads("a[b[c]=1", { a: { "[b[c]": "1" } }, { a: { "b[c": "1" } }),
  "a.=1, a..b=1 with dots"() {
    readsAtTop("a.=1", { "a.": "1" }, { a: { "": "1" } }, ...DOTS);
    readsAtTop("a..b=1", { "a.": { b: "1" } }, { a: { "": { b: "1" } } }, ...DOTS);
  },
  "a[][]=1": () => reads("a[][]=1", { a: ["1"] }, { a: [["1"]] }),
  "r[][a]=1&r[][a]=2"() {
    reads("r[][a]=1&r[][a]=2", { r: [{ a: ["1", "2"] }] }, { r: [{ a: "1" }, { a: "2" }] });
  },
  "a=b&a[0]=c, a[]=b&a[0]=c, a[0]=b&a[0][k]=c"() {
    for (const text of ["a=b&a[0]=c", "a[]=b&a[0]=c"])
      reads(text, { a: ["b", "c"] }, { a: [["b", "c"]] });
    reads("a[0]=b&a[0][k]=c", { a: ["b", { k: "c" }] }, { a: [["b", { k: "c" }]] });
  },
  "a[5]=x&a[]=y&a[]=z, a=1&a[b]=2&a=3"() {
    reads("a[5]=x&a[]=y&a[]=z", { a: ["y", "z", "x"] }, { a: ["x", "y", "z"] });
    reads("a=1&a[b]=2&a=3", { a: { 0: "1", 1: "3", b: "2" } }, { a: ["1", { b: "2" }, "3"] });
  },
  "a[]=1,2&a[]=3,4 with commas"() {
    reads("a[]=1,2&a[]=3,4", { a: [[..."12"], [..."34"]] }, { a: [..."1234"] }, ...COMMAS);
  },
  "a[]= with emptyArrays": () => reads("a[]=", { a: [] }, { a: [""] }, ...EMPTIES),
});

describeTable("Where writing differs from qs", {
  "In nested data, a name that is empty or holds a stray bracket"() {
    writes({ a: { "b]": 1 } }, "a[b]]=1", Error);
    writes({ a: { "": 1 } }, "a[]=1", Error);
    writes({ a: { "b[": 1 } }, "a[b[]=1");
  },
  '{ a: { "b.c": 1 } } with dots': () =>
    writes({ a: { "b.c": 1 } }, "a.b.c=1", "a[b.c]=1", ...DOTS),
  '{ "a[]": [1] }'() {
    assert.equal(decodeURI(qs.stringify({ "a[]": [1] })), "a[][0]=1");
    assert.equal(decodeURI(stringify({ "a[]": [1] }, presets.qs)), "a[]=1");
  },
  '{ a: [{ b: [1] }] }, { a: [[1], 2] } with "bracket"'() {
    writes({ a: [{ b: [1] }] }, "a[][b][]=1", "a[0][b][]=1", ...BRACKETS);
    writes({ a: [[1], 2] }, "a[][]=1&a[]=2", "a[0][]=1&a[1]=2", ...BRACKETS);
    agree(...BRACKETS, (random) => ({
      depth: 0,
      leaf: () => [{ id: randomScalar(random) ?? 0, t: [1, 2] }],
    }));
  },
  'An array of objects or arrays, with "repeat" or "comma"'() {
    writes({ a: [{ b: 1 }, { b: 2 }] }, "a[b]=1&a[b]=2", "a[0][b]=1&a[1][b]=2", ...REPEATS);
    writes({ a: [[1, 2], 3] }, "a=1%2C2,3", "a[0]=1,2&a[1]=3", ...COMMAS);
    writes({ a: [{}] }, "a=[object%20Object]", "", ...COMMAS);
  },
  "[1, undefined, 2], [1, null] with commas"() {
    writes({ a: [1, undefined, 2] }, "a=1,,2", "a=1,2", ...COMMAS);
    const bare = { ...COMMAS[1], nulls: "bare" };
    writes({ a: [1, null] }, "a=1,", "a=1&a", { ...COMMAS[0], strictNullHandling: true }, bare);
    writes({ a: [1, null] }, "a=1,", undefined, ...COMMAS);
  },
  "An empty array with emptyArrays"() {
    assert.equal(qs.stringify({ a: [] }, EMPTIES[0]), "a[]");
    assert.equal(stringify({ a: [] }, { ...presets.qs, ...EMPTIES[1] }), "a%5B%5D");
    reads("a%5B%5D", { a: [] }, undefined, ...EMPTIES);
    writes({ a: [undefined] }, "", "a[]", ...EMPTIES);
  },
  "A named property of an array"() {
    writes({ a: Object.assign([1], { k: 2 }) }, "a[0]=1&a[k]=2", "a[0]=1");
  },
  "A Set; a URL or another object with toJSON"() {
    writes({ a: new Set([1]), b: new URL("a:b") }, "", "a[0]=1&b=a%3Ab");
    writes({ a: Object.assign(Object.create({ toJSON: () => "x" }), { k: 1 }) }, "a[k]=1", "a=x");
  },
  "A Buffer, a symbol, a function"() {
    writes({ a: Buffer.from("hi") }, "a=hi", Error);
    writes({ a: Symbol("x") }, "a=Symbol%28x%29", Error);
    writes({ a() {} }, "", Error);
  },
});
