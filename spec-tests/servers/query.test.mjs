// presets.php and presets.rails beside PHP and Rack themselves, in both directions.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { parse, presets, stringify } from "../../dist/query.mjs";
import { randomDigits, randomForm, randomName, randomObject, randomText } from "../query/data.mjs";
import { describeTable } from "../query/tables.mjs";
import { output } from "../../scripts/support/run.mjs";
import { repeat, same } from "../support/seeded.mjs";
import { onPath } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";

function generate(count, make) {
  const cases = [];
  repeat(count, (random) => cases.push(make(random)));
  return cases;
}

/** Runs a program that maps a JSON array on its input to one on its output. */
async function mapWith(command, args, inputs) {
  const results = JSON.parse(await output(command, args, { input: JSON.stringify(inputs) }));
  assert.equal(results.length, inputs.length);
  return results;
}

/** Gives a maker of tests. Each of a test's cases is a query, what `read` gives, and what we read. */
function differences(read, preset) {
  return (...cases) =>
    async () => {
      const results = await read(cases.map(([text]) => text));
      cases.forEach(([text, theirs, ours], i) =>
        same([results[i], parse(text, preset)], [theirs, ours], text),
      );
    };
}

const PHP = onPath("php");

describeWith(PHP, "presets.php, seeded", () => {
  // PHP has one kind of array, and keeps the order of its keys. Here that order does not count.
  const withEach = (body, inputs) =>
    mapWith(
      PHP,
      [
        "-d",
        "memory_limit=-1",
        "-r",
        `
      function sorted($value) {
        if (!is_array($value)) return $value;
        ksort($value, SORT_NATURAL);
        return array_map("sorted", $value);
      }
      $inputs = json_decode(stream_get_contents(STDIN), true);
      echo json_encode(array_map(function ($input) { ${body} }, $inputs));`,
      ],
      inputs,
    );
  const read = (texts) =>
    withEach("parse_str($input, $data); return (object) sorted($data);", texts);
  const write = (data) => withEach("return http_build_query($input);", data);

  it("writes PHP's text, and reads from it what PHP reads", async () => {
    const cases = generate(5000, (random) =>
      randomObject(random, {
        // At the top level, PHP would read each of these two as "_".
        key: () =>
          random.oneIn(3) ? randomDigits(random) : randomName(random).replace(/[. ]/g, ""),
        leaf: () =>
          random.oneIn(2) ? randomText(random) : random.pick([7, -1.5, true, false, null]),
      }),
    );
    const texts = await write(cases);
    const results = await read(texts);
    cases.forEach((data, i) =>
      same(
        [stringify(data, presets.php), parse(texts[i], presets.php)],
        [texts[i], results[i]],
        data,
      ),
    );
  });

  it("reads a form as PHP does, however its fields collide", async () => {
    const texts = generate(10_000, (random) =>
      randomForm(random, ["", "", "0", "1", "7", "01", "x", "y. z"]),
    );
    const results = await read(texts);
    texts.forEach((text, i) => same(parse(text, presets.php), results[i], text));
  });

  const differs = differences(read, presets.php);

  it("has the differences that the presets share", async () => {
    await differs(["?a=1", { "?a": "1" }, { a: "1" }])();
    assert.deepEqual(
      await withEach("parse_str($input, $data); return bin2hex($data['a']);", ["a=%41%FF%"]),
      ["41ff25"],
    );
    const many = Array.from({ length: 1001 }, (_, i) => `k${i}=1`).join("&");
    assert.deepEqual(
      await withEach("@parse_str($input, $data); return count($data);", [many]),
      [1000],
    );
  });

  describeTable("PHP", {
    "a.b+c=1": differs(["a.b+c=1", { a_b_c: "1" }, { "a.b c": "1" }]),
    "a[b=1, c[d]e=2, =3": differs([
      "a[b=1&c[d]e=2&=3",
      { a_b: "1", c: { d: "2" } },
      { "a[b": "1", "c[d]e": "2", "": "3" },
    ]),
    "+a=1, b[+]=2": differs(["+a=1&b[+]=2", { a: "1", b: ["2"] }, { " a": "1", b: { " ": "2" } }]),
    "a[>=]=1": differs(["a[>=]=1", { "a_>": "]=1" }, { a: { ">=": "1" } }]),
    async "a[1]=y&a[0]=x"() {
      const text = "a[1]=y&a[0]=x";
      const keys = await withEach("parse_str($input, $data); return array_keys($data['a']);", [
        text,
      ]);
      assert.deepEqual([keys, parse(text, presets.php)], [[[1, 0]], { a: ["x", "y"] }]);
    },
    "a[] after an index of 16 digits or more": differs([
      "a[1234567890123456701]=x&a[]=y",
      { a: { "1234567890123456701": "x", "1234567890123456702": "y" } },
      { a: { "1234567890123456701": "x", 0: "y" } },
    ]),
    async "A very large or small number"() {
      assert.deepEqual(await write([{ n: 1e21 }]), ["n=1.0E%2B21"]);
      assert.equal(stringify({ n: 1e21 }, presets.php), "n=1e%2B21");
    },
  });
});

const RUBY = onPath("ruby");
const HAS_RACK = RUBY && spawnSync(RUBY, ["-rrack", "-e", ""]).status === 0;

describeWith(HAS_RACK, "presets.rails, seeded", () => {
  /** Gives null where Rack refuses the input. */
  const withEach = (method, inputs) =>
    mapWith(
      RUBY,
      [
        "-Eutf-8",
        "-rjson",
        "-rrack",
        "-e",
        `
      results = JSON.parse(STDIN.read).map do |input|
        Rack::Utils.${method}(input)
      rescue Rack::QueryParser::ParameterTypeError, Rack::QueryParser::InvalidParameterError
        nil
      end
      puts JSON.generate(results)`,
      ],
      inputs,
    );
  const read = (texts) => withEach("parse_nested_query", texts);
  const write = (data) => withEach("build_nested_query", data);

  const hasArrayInArray = (value) =>
    value !== null &&
    typeof value === "object" &&
    Object.values(value).some(
      (item) => (Array.isArray(value) && Array.isArray(item)) || hasArrayInArray(item),
    );

  it("writes Rack's text where Rack reads that back, and refuses where it does not", async () => {
    const cases = generate(8000, (random) =>
      randomObject(random, {
        // Rack's patterns for a key stop at a line break.
        key: () =>
          random.oneIn(6) ? randomDigits(random) : randomName(random).replaceAll("\n", ""),
        leaf: () => (random.oneIn(8) ? null : randomText(random)),
        fewest: 1,
      }),
    );
    const texts = await write(cases);
    const results = await read(texts);
    let written = 0;
    cases.forEach((data, i) => {
      // `a[][]` can carry only inner arrays of one item, so it is never written.
      if (hasArrayInArray(data) || !isDeepStrictEqual(results[i], data))
        return assert.throws(() => stringify(data, presets.rails), /would not read back/, texts[i]);
      written++;
      same(
        [stringify(data, presets.rails), parse(texts[i], presets.rails)],
        [texts[i], data],
        data,
      );
    });
    assert.ok(written > cases.length / 2);
  });

  it("reads a form as Rack does, wherever Rack accepts it", async () => {
    // Rack nests `a[][]` by rules of its own, which docs/query.md lists as a difference.
    const texts = generate(20_000, (random) =>
      randomForm(random, ["", "", "0", "7", "x", "y. z"]),
    ).filter((text) => !decodeURIComponent(text).includes("[][]"));
    const results = await read(texts);
    texts.forEach((text, i) => results[i] && same(parse(text, presets.rails), results[i], text));
    assert.ok(results.filter(Boolean).length > texts.length / 3);
  });

  const differs = differences(read, presets.rails);

  it("has the differences that the presets share", async () => {
    await differs(["?a=1", { "?a": "1" }, { a: "1" }], ["a=%41%FF%", null, { a: "A\ufffd%" }])();
  });

  describeTable("Rails", {
    async "Rows that would run together, an array in an array, an empty item"() {
      const cases = [{ r: [{ a: 1 }, { b: 2 }] }, { r: [[1]] }, { r: [{}, 1] }];
      assert.deepEqual(await write(cases), ["r[][a]=1&r[][b]=2", "r[][]=1", "&r[]=1"]);
      for (const data of cases) assert.throws(() => stringify(data, presets.rails), TypeError);
    },
    "a=1&a[b]=2; a[]=1&a[b]=2": differs(
      ["a=1&a[b]=2", null, { a: { b: "2" } }],
      ["a[]=1&a[b]=2", null, { a: ["1", { b: "2" }] }],
    ),
    "a[][][x]=1": differs(["a[][][x]=1", { a: [{ x: "1" }] }, { a: [[{ x: "1" }]] }]),
    "a=1;b=2": differs(["a=1;b=2", { a: "1", b: "2" }, { a: "1;b=2" }]),
    "[a]=1, b[c=2": differs(["[a]=1&b[c=2", { a: "1", b: { c: "2" } }, { "[a]": "1", "b[c": "2" }]),
    "A line break in a name inside a row": differs([
      "r[][a%0Ab][c]=1",
      { r: [{ a: "1" }] },
      { r: [{ "a\nb": { c: "1" } }] },
    ]),
    "a[>=]=1": differs(["a[>=]=1", { a: { ">": "]=1" } }, { a: { ">=": "1" } }]),
  });
});
