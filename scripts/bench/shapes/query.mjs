// Awkward queries.

import { parse, stringify, update, withQuery } from "evergreen-url/query";

const pairs = (fill, key = (i) => `k${i}`) =>
  fill("12345678,")
    .split(",")
    .map((_, i) => [key(i), "v"]);
const query = (fill, key) =>
  pairs(fill, key)
    .map((pair) => pair.join("="))
    .join("&");
const NESTED = { nesting: "mixed" };

export default {
  "query: distinct keys": (fill) => stringify(parse(query(fill))),
  "query: one key": (fill) => stringify(parse(fill("a=1&"))),
  "query: bare keys": (fill) => stringify(parse(fill("abc&"))),
  "query: commas": (fill) =>
    stringify(parse(`a=${fill("123,")}`, { arrayFormat: "comma" }), { arrayFormat: "comma" }),
  "query: falling indexes": (fill) =>
    stringify(
      parse(
        query(fill, (i) => `a[${1e9 - i}]`),
        NESTED,
      ),
      NESTED,
    ),
  "query: rows of objects": (fill) =>
    stringify(parse(fill("a[].b=1&"), { ...NESTED, types: true }), NESTED),
  "query: unclosed brackets": (fill) => Object.keys(parse(`a${fill("[")}`, NESTED))[0],
  "query: editing a link": (fill) => withQuery(`/?${query(fill)}`, pairs(fill)),
  "query: a long patch": (fill) =>
    stringify(
      update(
        {},
        query(fill, (i) => `a.k${i}`),
      ),
      NESTED,
    ),
};
