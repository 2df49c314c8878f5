// The examples in the docs, which are their `js` and `console` blocks.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { ROOT } from "../../scripts/support/test-data.mjs";

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((page) => ({ page, text: readFileSync(join(ROOT, page), "utf8") }));

/** These entries change the globals or the other entries, or start processes. */
const HAS_EFFECTS = /"evergreen-url[^"]*\/(auto|polyfill|encodings|conformance)"/;

export const EXAMPLES = PAGES.flatMap(({ page, text }) =>
  [...text.matchAll(/^```(js|console)\n([^]*?)^```/gm)].map(({ 1: language, 2: code, index }) => ({
    title: `${page}:${text.slice(0, index).split("\n").length}`,
    language,
    code,
    needsProcess: language === "console" || HAS_EFFECTS.test(code),
  })),
);

/**
 * A `js` block as a module in which "// => value" or "// throws /pattern/" after a statement is an
 * assertion. Its imports are resolved, so that it can run from anywhere.
 */
export function withAssertions(code) {
  const statements = parse(code, { ecmaVersion: "latest", sourceType: "module" }).body;
  let count = 0;
  const lines = statements.map(({ start, end, source }) => {
    if (source)
      return `${code.slice(start, source.start)}${JSON.stringify(import.meta.resolve(source.value))};`;
    const statement = code.slice(start, end);
    const [, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(end)) ?? [];
    if (!kind) return statement;
    count++;
    const expression = statement.replace(/;$/, "");
    return kind === "=>"
      ? `assert.deepEqual(${expression}, ${expected});`
      : `assert.throws(() => ${expression}, ${expected});`;
  });
  assert.equal(
    count,
    code.match(/\/\/ (=>|throws) /g)?.length ?? 0,
    "an assertion follows no statement",
  );
  return ['import assert from "node:assert/strict";', ...lines].join("\n");
}
