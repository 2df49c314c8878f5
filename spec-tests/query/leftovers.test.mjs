// What someone who moves from qs or query-string leaves in the options must never be silently lost.
// The libraries themselves say which options matter: those that change one of their results.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inspect, isDeepStrictEqual } from "node:util";
import * as query from "evergreen-url/query";
import qs from "qs";
import queryString from "query-string";
import { repeat, same } from "../support/seeded.mjs";
import { asPlain, outcome, randomName, randomObject, randomText } from "./data.mjs";

const { parse, parseLink, parsePairs, presets, stringify, update, withOptions, withQuery } = query;

const BOTH = [true, false];
const mask = (key, value) => (key === "q" ? "***" : value);

const LIBRARIES = [
  {
    name: "qs",
    library: qs,
    preset: presets.qs,
    sources: ["qs/lib/parse.js", "qs/lib/stringify.js"],
    optionPattern: /\bopts\.(\w+)/g,
    text: `q=a+b&d.e=1&f%252Eg=1&e[]&n&s[3]=x&s[30]=y&t[3]=x&c=1,2;k=%E9&utf8=%E2%9C%93&m[a]=1&m=b&x[a][b]=1`,
    data: { q: "a b~", n: null, e: [], one: [1], two: [1, 2], "a.b": { c: { d: new Date(0) } } },
    // Each has the value that is the library's default too.
    values: {
      addQueryPrefix: BOTH,
      allowDots: BOTH,
      allowEmptyArrays: BOTH,
      allowSparse: BOTH,
      arrayLimit: [20, 0, 100],
      charset: ["utf-8", "iso-8859-1"],
      charsetSentinel: BOTH,
      comma: BOTH,
      commaRoundTrip: BOTH,
      decodeDotInKeys: BOTH,
      decoder: [null, (text) => text.toUpperCase()],
      delimiter: ["&", ";", /[;&]/],
      depth: [Infinity, 1, 0],
      encodeDotInKeys: BOTH,
      encodeValuesOnly: BOTH,
      encoder: [null, (text) => String(text).toUpperCase()],
      filter: [null, mask, ["q"]],
      format: ["RFC3986", "RFC1738", "WHATWG"],
      indices: BOTH,
      parameterLimit: [1000, Infinity, 2],
      parseArrays: BOTH,
      serializeDate: [null, Number],
      skipNulls: BOTH,
      strictMerge: BOTH,
      strictNullHandling: BOTH,
    },
    // These matter only beside another option, or past a limit.
    more: [
      ["stringify", { arrayFormat: "comma" }, { commaRoundTrip: true }, {}],
      ["parse", {}, { strictDepth: true }, { text: "a[b][c][d][e][f][g]=1" }],
      ["parse", {}, { throwOnLimitExceeded: true }, {}],
    ],
    // The first four are ours too, and the docs list the rest as not needed. Entities are read only
    // with `charset` or `charsetSentinel`, which are refused.
    others: `arrayFormat duplicates encode sort
      allowPrototypes ignoreQueryPrefix plainObjects interpretNumericEntities`,
  },
  {
    name: "query-string",
    library: queryString,
    preset: presets.queryString,
    sources: ["query-string/base.js"],
    optionPattern: /\boptions\.(\w+)/g,
    text: "n=1&b=true&t=a|b",
    data: { q: "x", n: null, e: "", t: [1, 2] },
    values: {
      arrayFormatSeparator: [",", "|"],
      parseBooleans: BOTH,
      parseNumbers: BOTH,
      replacer: [null, mask],
      skipEmptyString: BOTH,
      skipNull: BOTH,
    },
    more: [
      ["parse", { arrayFormat: "comma" }, { arrayFormatSeparator: "|" }, {}],
      ["stringify", { arrayFormat: "comma" }, { arrayFormatSeparator: "|" }, {}],
      ["parse", { types: { t: "string" } }, { parseNumbers: true }, {}],
    ],
    // The last adds only to what `parseUrl` gives beside the query.
    others: "arrayFormat decode encode sort strict types parseFragmentIdentifier",
  },
];

for (const { name, library, preset, values, more, others, ...rest } of LIBRARIES) {
  describe(`an option of ${name} that is left in the options`, () => {
    function check(method, beside, option, input) {
      const { text, data } = { ...rest, ...input };
      const argument = method === "parse" ? text : data;
      const theirs = (options) => outcome(() => asPlain(library[method](argument, options)));
      const ours = (options) => query[method](argument, { ...preset, ...beside, ...options });
      if (isDeepStrictEqual(theirs({ ...beside, ...option }), theirs(beside))) {
        same(ours(option), ours({}), [method, option]);
      } else {
        const message = new RegExp(`^The option ${Object.keys(option)} is not supported; \\w`);
        assert.throws(
          () => ours(option),
          { name: "TypeError", message },
          inspect([method, option]),
        );
      }
    }

    for (const [option, all] of Object.entries(values)) {
      it(`${option} is an error wherever it changes that library's result, and nowhere else`, () => {
        for (const value of all)
          for (const method of ["parse", "stringify"]) check(method, {}, { [option]: value }, {});
      });
    }

    for (const [method, beside, option, input] of more)
      it(`so is ${inspect({ ...beside, ...option })}`, () => check(method, beside, option, input));

    it("is one of these, or else harmless", () => {
      const source = rest.sources
        .map((path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url)))
        .join();
      const known = [
        ...Object.keys(values),
        ...more.flatMap(([, , option]) => Object.keys(option)),
        ...others.split(/\s+/),
      ];
      const read = [...source.matchAll(rest.optionPattern)].map((match) => match[1]);
      assert.deepEqual(new Set(read), new Set(known));
    });
  });
}

describe("another library's option", () => {
  const calls = {
    parse: (options) => parse("", options),
    parseLink: (options) => parseLink("", options),
    parsePairs: (options) => parsePairs("", options),
    update: (options) => update({}, "", options),
    stringify: (options) => stringify({}, options),
    withQuery: (options) => withQuery("", {}, options),
    withOptions,
    escape: (options) => query.escape("", options),
  };
  const refusing = (options) =>
    Object.keys(calls).filter((name) => outcome(() => calls[name](options)) instanceof TypeError);

  it("is refused by each function whose result it would change", () => {
    assert.deepEqual(refusing({ delimiter: ";" }), Object.keys(calls).slice(0, -1));
    assert.deepEqual(refusing({ parseNumbers: true }), Object.keys(calls).slice(0, 4));
    assert.deepEqual(refusing({ filter: mask }), ["stringify", "withQuery"]);
    assert.deepEqual(refusing(Object.create({ filter: mask })), ["stringify", "withQuery"]);
    assert.deepEqual(refusing({ addQueryPrefix: true }), ["stringify"]);
    assert.throws(() => withOptions({ filter: mask }).stringify({}), /option filter/);
  });

  it("is not mistaken for a program's own setting of that name", () => {
    const own = { format: "json", filter: "active", depth: "full", charset: "ascii", indices: [] };
    assert.deepEqual(refusing(own), []);
  });
});

describe("a transform that is written as qs's filter, seeded", () => {
  const SECRET = "hunter2";
  const masks = [
    () => "***",
    () => " ",
    (value) => "*".repeat(value.length),
    (value) => value.toUpperCase(),
    (value) => value.slice(-4),
    (value) => value.slice(0, 2),
    (value) => [value.slice(0, 2)],
    () => [],
  ];

  it("is an error that says what to return, and does not show the value", () => {
    repeat(300, (random) => {
      const data = randomObject(random, {
        key: () => randomName(random),
        leaf: () => randomText(random),
      });
      const inner = random.pick([SECRET, [SECRET], { a: SECRET }, [{ a: SECRET }]]);
      const secret = { ...data, pw: inner };
      const text = qs.stringify(secret);
      const hide = random.pick(masks);
      const transform = (key, value) => (key.startsWith("pw") ? hide(value) : value);
      const options = { ...presets.qs, transform };
      for (const call of [
        () => stringify(secret, options),
        () => withQuery("", secret, options),
        () => withQuery(`?${text}`, {}, options),
        () => parse(text, options),
        () => parsePairs(text, options),
        () => update({}, text, options),
      ]) {
        assert.throws(call, { name: "TypeError", message: /^The key "pw.*return \[key, value\]/ });
        assert.doesNotMatch(outcome(call).message, /hu|er2/i);
      }
    });
  });

  it("is told apart from a test whose result is not a boolean", () => {
    const tests = [
      (key, value) => value,
      (key, value) => value?.trim(),
      (key, value) => value?.length,
      (key, value) => value && key,
      (key, value) => value?.match(/(.)1/),
      (key) => key.match(/^a/),
      (key) => /^(a|b)/.exec(key),
      (key) => key.match(/^k./)?.[0],
      (key) => ["a", "k"].find((start) => key.startsWith(start)),
      (key) => [/a/, /b/].find((pattern) => pattern.test(key)),
      (key) => ~key.indexOf("b"),
      (key) => ({ a: 1, b: {} })[key],
    ];
    repeat(1000, (random) => {
      const pair = () => [randomName(random), random.oneIn(8) ? null : randomText(random)];
      const pairs = random.several(0, 4, pair);
      const transform = random.pick(tests);
      const kept = pairs.filter(([key, value]) => transform(key, value));
      same(
        [
          stringify(pairs, { transform }),
          parsePairs(stringify(pairs), { transform, bareKeys: "null" }),
        ],
        [stringify(kept), kept],
        [pairs, String(transform)],
      );
    });
  });
});
