import assert from "node:assert/strict";
import {
  escape,
  parse,
  parseLink,
  parsePairs,
  stringify,
  unescape,
  update,
  withQuery,
} from "evergreen-url/query";
import fc from "fast-check";
import qs from "qs";
import queryString from "query-string";
import oracle from "whatwg-url";
import { generateQuery } from "../../build/lib/conformance/diff/generate.js";
import { entriesOf } from "../../build/lib/query/entries.js";
import { settle } from "../../build/lib/query/settings.js";
import { writeOrdinary } from "../../build/lib/query/write/shortcut.js";
import { write } from "../../build/lib/query/write/writer.js";
import { inNewProcess } from "../../scripts/support/run.mjs";
import { anyText, forAll, repeat, same } from "../support/seeded.mjs";

const text = anyText.map((value) => value.toWellFormed());
/** Free of marks, and no index. */
const name = fc.oneof(
  text.map((value) => `k${value.replace(/[.[\]]/g, "")}`),
  fc.constantFrom("a", "b", "constructor", "__proto__"),
);
const objectOf = (key, value) =>
  fc.array(fc.tuple(key, value), { minLength: 1, maxLength: 4 }).map(Object.fromEntries);

/** `shortest` is the length from which the format can tell an array from a value. */
function tree(key, leaf, shortest) {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie("value"), { minLength: shortest, maxLength: 3 }),
      objectOf(key, tie("value")),
    ),
  }));
  return objectOf(key, value);
}

const SHORTEST = { repeat: 2, comma: 2, bracket: 1, index: 1 };

function roundTrips(data, options) {
  forAll(data, (value) => assert.deepEqual(parse(stringify(value, options), options), value));
}

describe("the query module, seeded", () => {
  it("reads as URLSearchParams does", () => {
    repeat(10_000, (random) => {
      const input = `?${generateQuery(random)}`;
      const params = new oracle.URLSearchParams(input);
      const grouped = [...params.keys()].map((key) => [key, params.getAll(key)]);
      const expected = Object.fromEntries(
        grouped.map(([key, all]) => [key, all.length > 1 ? all : all[0]]),
      );
      same(
        [parsePairs(input), parse(input), parse(input, {})],
        [[...params], expected, expected],
        input,
      );
    });
  });

  it("writes as URLSearchParams does", () => {
    forAll(fc.array(fc.tuple(anyText, anyText)), (pairs) => {
      assert.equal(stringify(pairs), String(new oracle.URLSearchParams(pairs)));
      const object = Object.fromEntries(pairs);
      const expected = String(new oracle.URLSearchParams(Object.entries(object)));
      assert.deepEqual([stringify(object), stringify(object, {})], [expected, expected]);
    });
  });

  it("unescapes what it escapes", () => {
    forAll(text, fc.boolean(), (value, strict) =>
      assert.equal(unescape(escape(value, { strict })), value),
    );
  });

  for (const [arrayFormat, minLength] of Object.entries(SHORTEST)) {
    it(`reads back flat data as ${arrayFormat}`, () => {
      roundTrips(objectOf(name, fc.oneof(text, fc.array(text, { minLength }))), { arrayFormat });
    });

    for (const nesting of ["dot", "bracket", "mixed"]) {
      it(`reads back nested data as ${arrayFormat} and ${nesting}`, () => {
        const leaf = fc.oneof(text, fc.constant(null));
        roundTrips(tree(name, leaf, minLength), { arrayFormat, nesting, bareKeys: "null" });
      });
    }
  }

  it("reads back keys that are digits, empty arrays and null, where it is asked to", () => {
    const key = fc.oneof(name, fc.constantFrom("5", "77", "1042", "1234567890123456701"));
    const leaf = fc.oneof(text, fc.constant(null));
    const options = fc.record({
      arrayFormat: fc.constantFrom("bracket", "index"),
      nesting: fc.constantFrom("dot", "bracket", "mixed"),
      indexes: fc.constantFrom("bracket", "dot"),
      rows: fc.constantFrom("group", "split"),
      duplicates: fc.constantFrom("combine", "first", "last"),
    });
    forAll(tree(key, leaf, 0), options, (data, chosen) => {
      const all = { ...chosen, gaps: "keep", emptyArrays: true, bareKeys: "null" };
      assert.deepEqual(parse(stringify(data, all), all), data);
    });
  });

  it("writes by the shortcut what it would write without it", () => {
    const choices = {
      nesting: ["none", "bracket", "bracket", "bracket", "dot"],
      arrayFormat: ["repeat", "bracket", "index", "index"],
      gaps: ["close", "keep", 20],
      indexes: ["bracket", "bracket", "none"],
      nulls: [undefined, "bare", "empty", "text"],
      booleans: ["text", "digits"],
      strict: [false, true],
      escapeKeys: [undefined, "names", "all"],
      space: [undefined, "+", "%20"],
      alsoEscape: ["", "", "~", "["],
      types: [false, true],
      drop: [[], [], [null], [1]],
      maxDepth: [32, 32, 0, 1],
      maxPairs: [100, 100, 2],
    };
    const keys = ["a", "b", "c", "d", "x y", "é~*", "a.b", "7", "", "[", "]", "a[b]", "%5B"];
    const leaves = [1, "a", "[=&]", "", true, null, undefined, 2n, new Date(0), new Date(NaN)];
    let known = 0;
    repeat(30_000, (random) => {
      const value = (depth) => {
        if (depth > 2 || !random.oneIn(3)) return random.pick(leaves);
        return random.oneIn(2) ? random.several(0, 2, () => value(depth + 1)) : object(depth + 1);
      };
      const object = (depth) =>
        Object.fromEntries(random.several(0, 2, () => [random.pick(keys), value(depth)]));
      const data = object(0);
      const options = Object.fromEntries(
        Object.entries(choices).map(([option, values]) => [option, random.pick(values)]),
      );
      const settings = settle(options);
      const quick = writeOrdinary(data, settings);
      if (quick === undefined) return;
      known++;
      same(quick, write(entriesOf(data), settings), [data, options]);
    });
    assert.ok(known > 10_000);
  });

  it("edits an array as a plain one would be edited, a step at a time", () => {
    repeat(2000, (random) => {
      const item = () => String(random.below(6));
      const before = random.several(1, 20, item);
      let model = [...before];
      const patch = random.several(1, 30, () => {
        const value = item();
        const index = random.below(model.length + 2);
        const without = model.filter((each) => each !== value);
        const [text, result] = random.pick([
          [`a[]=${value}`, [...model, value]],
          [`a-=${value}`, without],
          [`a~=${value}`, without.length < model.length ? without : [...model, value]],
          [`a[${index}]-=`, model.toSpliced(index, 1)],
          [`a[${index}]=${value}`, model.toSpliced(index, 1, value)],
        ]);
        model = result;
        return text;
      });
      const options = { duplicates: "last", keepEmpty: true };
      same(update({ a: before }, patch.join("&"), options), { a: model }, [before, patch]);
    });
  });

  it("reads back JSON", () => {
    const container = fc.oneof(
      fc.array(fc.jsonValue({ maxDepth: 2 })),
      objectOf(text, fc.jsonValue({ maxDepth: 2 })),
    );
    const value = fc.oneof(
      text,
      container.map((each) => JSON.parse(JSON.stringify(each))),
      container.map((each) => JSON.stringify(each)),
    );
    roundTrips(objectOf(text, value), { nesting: "json" });
  });

  it("reads back numbers, booleans and null", () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0);
    roundTrips(tree(name, fc.oneof(number, fc.boolean(), fc.constant(null)), 1), {
      nesting: "dot",
      arrayFormat: "index",
      types: true,
    });
    roundTrips(
      fc.tuple(number).map(([n]) => ({ n })),
      { types: { n: "number" } },
    );
  });

  it("with any keys and marks, reads back what it wrote or refuses to write it", () => {
    const marks = fc.shuffledSubarray(
      ["&", "=", ";", "|", "-", "x", "::", " is ", "~", "@", "é", "_"],
      { minLength: 6, maxLength: 6 },
    );
    let written = 0;
    forAll(
      // A key at the top level that holds marks is a path, so there the key is plain.
      tree(text, text, 2).map((value) => ({ k: value })),
      marks,
      fc.constantFrom(...Object.keys(SHORTEST)),
      fc.constantFrom("dot", "bracket", "mixed"),
      (data, [separator, equals, comma, dot, ...brackets], arrayFormat, nesting) => {
        const options = { separator, equals, comma, dot, brackets, arrayFormat, nesting };
        let query;
        try {
          query = stringify(data, options);
        } catch (error) {
          return assert.match(error.message, /would not read back/);
        }
        written++;
        assert.deepEqual(parse(`?${query}`, options), data);
      },
    );
    assert.ok(written > 300);
  });

  it("loses no value, however the keys collide", () => {
    const key = fc.array(fc.constantFrom(".a", ".b", "[]", "[0]", "[1]", "[7]"), { maxLength: 3 });
    const leaves = (value) =>
      typeof value === "string" ? [+value] : Object.values(value).flatMap(leaves);
    forAll(
      fc.array(key),
      fc.constantFrom("close", "keep", 5),
      fc.constantFrom("group", "split"),
      (keys, gaps, rows) => {
        const result = parse(keys.map((steps, i) => `k${steps.join("")}=${i}`).join("&"), {
          nesting: "mixed",
          gaps,
          rows,
        });
        assert.deepEqual(
          leaves(result).sort((a, b) => a - b),
          [...keys.keys()],
        );
        assert.deepEqual(result, JSON.parse(JSON.stringify(result)));
      },
    );
  });

  it("sets a parameter on a link and touches nothing else", () => {
    repeat(3000, (random) => {
      const query = generateQuery(random).replaceAll("#", "");
      const link = withQuery(`/p?${query}#f`, { added: "a b" });
      same(
        [link.startsWith(`/p?${query}`), link.endsWith("#f"), parseLink(link)],
        [true, true, { ...parse(`?${query}`), added: "a b" }],
        query,
      );
    });
  });

  describe("beside qs", () => {
    // qs drops the keys of Object.prototype.
    const data = tree(
      name.filter((key) => !(key in {})),
      text,
      1,
    );
    const ours = { nesting: "bracket", arrayFormat: "index" };

    it("qs reads ours", () => {
      forAll(data, (value) =>
        assert.deepEqual(qs.parse(stringify(value, ours), { depth: 10 }), value),
      );
    });

    it("we read qs's, with brackets or dots", () => {
      forAll(data, fc.boolean(), (value, allowDots) => {
        assert.deepEqual(
          parse(qs.stringify(value, { allowDots }), { nesting: allowDots ? "dot" : "bracket" }),
          value,
        );
      });
    });
  });

  it("reads query-string's array formats", () => {
    const data = objectOf(
      name.filter((key) => !(key in {})),
      fc.oneof(text, fc.array(text, { minLength: 2 })),
    );
    const formats = {
      none: {},
      bracket: { arrayFormat: "bracket" },
      index: { arrayFormat: "index" },
      comma: { arrayFormat: "comma" },
      separator: { arrayFormat: "comma", comma: "|" },
      "bracket-separator": { arrayFormat: "comma", comma: "|" },
    };
    forAll(data, fc.constantFrom(...Object.keys(formats)), (value, arrayFormat) => {
      const query = queryString.stringify(value, {
        arrayFormat,
        arrayFormatSeparator: arrayFormat === "comma" ? "," : "|",
      });
      assert.deepEqual(parse(query, formats[arrayFormat]), value);
    });
  });

  describe("prototypes", () => {
    const steps = [
      ".__proto__",
      "[__proto__]",
      ".constructor",
      ".prototype",
      ".toString",
      ".length",
      ".push",
      ".gaps",
      "[]",
      "[0]",
      "[5]",
      ".x",
    ];
    const cases = [];
    repeat(1000, (random) => {
      const key = () =>
        random.pick(["__proto__", "constructor", "a"]) +
        random.several(0, 3, () => random.pick(steps)).join("");
      const value = () => random.pick(["1", '{"__proto__":{"x":1}}']);
      cases.push(
        random
          .several(1, 4, () => `${key()}${random.pick(["", "", "-", "~"])}=${value()}`)
          .join("&"),
      );
    });

    function useAll({ parse, stringify, update }, inputs) {
      return inputs.map((input) => {
        const results = [
          {},
          { nesting: "mixed", alwaysArray: true },
          { nesting: "json" },
          { nesting: "mixed", gaps: "keep", duplicates: "last" },
        ].map((options) => parse(input, options));
        return [...results, update(results[1], input), stringify(results[1], { nesting: "json" })];
      });
    }

    it("never change", () => {
      const snapshot = () =>
        [Object, Array, Function, String].flatMap((Class) =>
          [Class, Class.prototype].map(Object.getOwnPropertyDescriptors),
        );
      const before = snapshot();
      const results = useAll({ parse, stringify, update }, cases);
      assert.deepEqual(snapshot(), before);
      // JSON makes only plain objects, and this comparison looks at prototypes.
      assert.deepEqual(results, JSON.parse(JSON.stringify(results)));
    });

    it("may be frozen", async () => {
      const inputs = cases.slice(0, 300);
      const frozen = `(inputs) => (Object.freeze(Object.prototype), (${useAll})(require("evergreen-url/query"), inputs))`;
      assert.deepEqual(
        await inNewProcess(frozen, inputs),
        useAll({ parse, stringify, update }, inputs),
      );
    });
  });
});
