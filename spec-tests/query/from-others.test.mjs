// The rows of the docs' tables for fast-qs and ufo, beside the packages themselves.

import assert from "node:assert/strict";
import { escape, parse, parseLink, stringify, unescape, withQuery } from "evergreen-url/query";
import fastQs from "fast-qs";
import * as ufo from "ufo";
import { repeat, same } from "../support/seeded.mjs";
import { asPlain, randomData, randomFlat, randomText } from "./data.mjs";
import { describeTable } from "./tables.mjs";

/** The libraries escape punctuation differently, so this data has only what all escape alike. */
function forData(check) {
  repeat(200, (random) => {
    const item = () => random.pick(["x", "1", "é&", "#"]);
    check(randomFlat(random, { key: () => random.pick("abc"), item, fewest: 2 }));
  });
}

function agreeWithFastQs(theirs, ours) {
  forData((data) => {
    // Where its filter drops the first item of the first array, fast-qs starts with a separator.
    const text = fastQs.stringify(data, theirs).replace(/^&/, "");
    const whole = fastQs.stringify(data, { ...theirs, filter: undefined });
    same([stringify(data, ours), parse(whole, ours)], [text, fastQs.parse(whole, theirs)], data);
  });
}

describeTable("fast-qs", {
  "sep, eq": () => agreeWithFastQs({ sep: ";", eq: ":" }, { separator: ";", equals: ":" }),
  "encodeURIComponent, decodeURIComponent"() {
    const encode = (text) => encodeURIComponent(text).toLowerCase();
    const decode = (text) => decodeURIComponent(text).replace("é", "e");
    agreeWithFastQs({ encodeURIComponent: encode, decodeURIComponent: decode }, { encode, decode });
    assert.equal(fastQs.stringify({ A: "B" }, { encodeURIComponent: encode }), "A=b");
    assert.equal(stringify({ A: "B" }, { encode }), "a=b");
  },
  filter() {
    agreeWithFastQs(
      { filter: (key, value) => key !== "a" && value !== "%23" },
      { transform: (key, value) => key !== "a" && value !== "#" },
    );
    assert.throws(() => stringify({}, { filter: () => true }), /write a transform/);
  },
  "parse of a whole link, start"() {
    forData((data) => {
      const link = `https://h.test/s?${stringify(data)}#f`;
      same(parseLink(link), fastQs.parse(link), link);
      const text = `skip;z=1&${stringify(data)}`;
      same(parse(text.slice(5)), fastQs.parse(text, { start: 5 }), text);
    });
  },
  append() {
    forData((data) => {
      const params = { a: "x", ...data };
      for (const link of ["/s", "/s?a=%7e#f"])
        same(withQuery(link, params, { append: true }), fastQs.append(link, params), data);
    });
  },
});

describeTable("ufo", {
  "parseQuery, stringifyQuery"() {
    forData((data) => {
      const text = ufo.stringifyQuery(data);
      same([stringify(data), parse(text)], [text, asPlain(ufo.parseQuery(text))], data);
    });
  },
  "getQuery, withQuery"() {
    forData((data) => {
      const link = ufo.withQuery("/s?a=0&z=0#f", data);
      same(
        [withQuery("/s?a=0&z=0#f", data), parseLink(link)],
        [link, asPlain(ufo.getQuery(link))],
        data,
      );
    });
    assert.equal(ufo.withQuery("/?t=%7e", { a: 1 }), "/?t=~&a=1");
    assert.equal(withQuery("/?t=%7e", { a: 1 }), "/?t=%7e&a=1");
  },
  filterQuery() {
    const transform = (key) => key !== "a";
    forData((data) => {
      const link = withQuery("/s#f", data);
      same(withQuery(link, {}, { transform }), ufo.filterQuery(link, transform), link);
    });
    const isNotOne = (key, value) => value !== "1";
    assert.equal(ufo.filterQuery("/?a=1&a=2", isNotOne), "/?a=1&a=2");
    assert.equal(withQuery("/?a=1&a=2", {}, { transform: isNotOne }), "/?a=2");
  },
  "An object written as JSON"() {
    const json = { nesting: "json" };
    repeat(200, (random) => {
      const data = { a: JSON.parse(JSON.stringify(randomData(random))) };
      const text = ufo.stringifyQuery(data);
      same([parse(text, json), parse(stringify(data, json))], [data, parse(text)], data);
    });
    assert.equal(ufo.stringifyQuery({ a: [1, 2] }), "a=1&a=2");
    assert.equal(unescape(stringify({ a: [1, 2] }, json)), "a=[1,2]");
  },
  "encodeQueryValue, decodeQueryValue"() {
    repeat(500, (random) => {
      const text = randomText(random);
      same(
        [unescape(ufo.encodeQueryValue(text)), ufo.decodeQueryValue(escape(text))],
        [text, text],
        text,
      );
    });
    assert.deepEqual([ufo.encodeQueryValue("$ ,"), escape("$ ,")], ["$+,", "%24+%2C"]);
  },
});
