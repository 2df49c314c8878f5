import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./support/test-data.mjs";

export function hasSection(page, name) {
  return readFileSync(join(ROOT, "docs", page), "utf8").includes(`<!-- ${name} -->`);
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a page of the docs. */
export function replaceSection(page, name, text) {
  const file = join(ROOT, "docs", page);
  const before = readFileSync(file, "utf8");
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  if (!section.test(before)) throw new Error(`docs/${page} has no section marked ${name}`);
  writeFileSync(
    file,
    before.replace(section, (_, start, end) => `${start}\n\n${text}\n\n${end}`),
  );
}
