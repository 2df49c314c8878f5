// Awkward queries.

import { parse, presets, stringify, update, withQuery } from "evergreen-url/query";

const pairs = (fill, key = (i) => `k${i}`) =>
  fill("12345678,")
    .split(",")
    .map((_, i) => [key(i), "v"]);
const query = (fill, key) =>
  pairs(fill, key)
    .map((pair) => pair.join("="))
    .join("&");
const NESTED = { nesting: "mixed" };
const COMMAS = { nesting: "mixed", arrayFormat: "comma", gaps: "keep" };

/** Patches an array of distinct items with one edit for each. */
function patchItems(fill, edit) {
  const a = pairs(fill).map(([key]) => key);
  const patch = a.map((item, i) => edit(item, i, a.length)).join("&");
  return JSON.stringify(update({ a }, patch));
}

/** Half of the text is one key, and the other half its items. */
function longKeyWithItems(fill, operator) {
  const digits = fill("11").slice(fill("1").length / 2);
  return `a[${digits}]${operator}=${digits.replace(/1111/g, "123,")}`;
}

export default {
  "query: distinct keys": (fill) => stringify(parse(query(fill))),
  "query: one key": (fill) => stringify(parse(fill("a=1&"))),
  "query: bare keys": (fill) => stringify(parse(fill("abc&"))),
  "query: a value of many words": (fill) => stringify(parse(`a=${fill("b+")}`)),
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
  "query: kept gaps": (fill) =>
    stringify(
      parse(
        query(fill, (i) => `a[${1e9 - i}]`),
        presets.php,
      ),
      presets.php,
    ),
  "query: equals signs in brackets": (fill) => Object.keys(parse(`a[${fill("b=")}]=1`, NESTED))[0],
  "query: one wide row, many narrow": (fill) => {
    const fields = pairs(fill);
    const wide = {};
    for (const [key, value] of fields) wide[key] = value;
    const r = [wide].concat(fields.map(() => ({ k0: "v" })));
    return stringify({ r }, presets.rails);
  },
  "query: a long key with many items": (fill) =>
    stringify(parse(longKeyWithItems(fill, ""), COMMAS), COMMAS),
  "query: a long key with many toggles": (fill) =>
    JSON.stringify(update({}, longKeyWithItems(fill, "~"), COMMAS)),
  "query: removals": (fill) => patchItems(fill, (item) => `a-=${item}`),
  "query: toggles": (fill) => patchItems(fill, (item, i) => `a~=${i % 2 ? item : i}`),
  "query: removals by index and by value": (fill) =>
    patchItems(fill, (item, i, length) => (i % 2 ? `a-=${item}` : `a[${(length - i) >> 1}]-=`)),
};
