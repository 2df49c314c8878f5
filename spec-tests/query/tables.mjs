// Ties tests to docs/query.md, so that no row of its migration tables is without one.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { recipe } from "../support/recipes.mjs";

const PAGE = readFileSync(new URL("../../docs/query.md", import.meta.url), "utf8");

/** The first cell of each row of the first table under a heading, without its backticks. */
function rowsUnder(heading) {
  const [, section] = PAGE.split(`# ${heading}\n`);
  const [, , ...rows] = /(?:^\|.*\n)+/m.exec(section)[0].trim().split("\n");
  return rows.map((row) => row.split("|")[1].trim().replaceAll("`", ""));
}

/** `tests` has a function for each row of the table, under the text of the row's first cell. */
export function describeTable(heading, tests) {
  describe(`the table "${heading}", seeded`, () => {
    it("has a test for each row", () => assert.deepEqual(Object.keys(tests), rowsUnder(heading)));
    for (const [row, test] of Object.entries(tests)) it(row, test);
  });
}

/** The function that the example under a heading declares. `imports` are the names that it uses. */
export function functionUnder(heading, imports = {}) {
  const [code] = /^function [^]*?^\}/m.exec(recipe("query.md", heading));
  return new Function(...Object.keys(imports), `return ${code}`)(...Object.values(imports));
}
