// Runs the committed corpus as another project's harness would: with nothing of ours.

import { readFileSync } from "node:fs";

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../../corpus/${name}`, import.meta.url), "utf8"));

export const PARSE_CASES = read("urltestdata.json");
export const SETTER_CASES = Object.entries(read("setters_tests.json")).flatMap(([setter, tests]) =>
  tests.map((test) => ({ ...test, setter })),
);
export const FORM_CASES = read("urlencoded-parser.json");

const has = (url, expected) =>
  Object.entries(expected).every(([name, value]) => String(url[name]) === value);

export function failuresInCorpus({ URL, URLSearchParams }) {
  return [
    ...PARSE_CASES.filter(({ input, base, failure, ...expected }) => {
      delete expected.comment;
      const url = URL.parse(input, base ?? undefined);
      return failure ? url !== null : url === null || !has(url, expected);
    }),
    ...SETTER_CASES.filter(({ href, setter, new_value, expected }) => {
      try {
        return !has(Object.assign(new URL(href), { [setter]: new_value }), expected);
      } catch {
        return true;
      }
    }),
    ...FORM_CASES.filter(
      ({ input, output }) =>
        JSON.stringify([...new URLSearchParams(`?${input}`)]) !== JSON.stringify(output),
    ),
  ];
}
