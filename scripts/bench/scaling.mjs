// Shows that time grows in step with the input. Each shape runs in a process of its own, under a
// memory cap. With --write, the results go in docs/performance.md.

import { execFileSync } from "node:child_process";
import { replaceSection } from "../docs.mjs";
import { markdownTable } from "../table.mjs";
import { importAll } from "./folders.mjs";

/** Each shape is given `fill`, which repeats a text up to the size, and gives a string. */
const SHAPES = Object.assign({}, ...Object.values(await importAll("shapes")));

const SIZES = [200_000, 2_000_000];
const HEAP_MEGABYTES = 256;

function milliseconds(shape, size) {
  const fill = (text) => text.repeat(size / text.length);
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    if (!shape(fill).at(-1)) throw new Error("The shape gave no result");
    return performance.now() - start;
  });
  return Math.min(...times);
}

const [first] = process.argv.slice(2);
if (Object.hasOwn(SHAPES, first)) {
  console.log(JSON.stringify(SIZES.map((size) => milliseconds(SHAPES[first], size))));
} else {
  const rows = Object.keys(SHAPES).map((name) => {
    const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, import.meta.filename, name];
    const [small, large] = JSON.parse(execFileSync(process.execPath, args, { timeout: 60_000 }));
    return [name, small.toFixed(1), large.toFixed(1), (large / small).toFixed(0)];
  });
  const table = markdownTable([["Shape", "200 kB, ms", "2 MB, ms", "Growth"], ...rows]);
  console.log(table);
  if (first === "--write") replaceSection("performance.md", "scaling", table);
}
