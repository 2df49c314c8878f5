// Reports what each entry adds to a bundle, minified and gzipped. Fails if one is past its budget.
// With --write, the table goes in docs/performance.md.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { replaceSection } from "./docs.mjs";
import { bundleWithMetro, HAS_METRO } from "./metro-size.mjs";
import { label, REACT_NATIVE_ALIAS } from "./peers/index.mjs";
import { markdownTable } from "./table.mjs";
import { ROOT } from "./support/test-data.mjs";

const CLASSES = "{ URL, URLSearchParams }";

function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    alias: REACT_NATIVE_ALIAS,
  });
  return outputFiles[0].contents;
}

function imported(names, from, budget, title = from) {
  const contents = names ? `export ${names} from "${from}"` : `import "${from}"`;
  return { title: names ? `\`${names}\` from ${title}` : title, code: bundle(contents), budget };
}

/** What an entry adds to a bundle that has the two classes of `base`. */
function added(entry, base, budget) {
  const classes = `export ${CLASSES} from "${base}";`;
  const code = bundle(`${classes} export * from "${entry}"`);
  return { title: `${entry}, on top of the two classes`, code, less: bundle(classes), budget };
}

/** Metro shakes nothing out. It is installed with the bundlers, and CI must have it. */
function underMetro(entry, budget) {
  if (!HAS_METRO && process.env.CI !== "true") return [];
  const [code, less] = [`import "${entry}";`, ""].map(bundleWithMetro);
  return [{ title: `${entry}, bundled by Metro`, code, less, budget }];
}

function script(file, budget) {
  return { title: file, code: readFileSync(join(ROOT, file)), budget };
}

const rows = [
  imported(CLASSES, "evergreen-url", 27_300),
  imported("{ URLSearchParams }", "evergreen-url", 4_800),
  imported("*", "evergreen-url", 30_200),
  imported("*", "evergreen-url/polyfill", 32_800),
  imported("", "evergreen-url/auto", 32_800),
  // One copy is /auto and the rest of the main entry, of which `require` lets nothing be left out.
  {
    title: "evergreen-url/auto, with the main entry by `require`",
    code: bundle('import "evergreen-url/auto"; export default require("evergreen-url")'),
    budget: 36_500,
  },
  ...underMetro("evergreen-url/auto", 35_100),
  imported("{ shouldPolyfill }", "evergreen-url/should-polyfill", 1_700),
  imported("{ shouldPolyfillPattern }", "evergreen-url/should-polyfill", 750),
  imported(CLASSES, "evergreen-url/lite", 12_500),
  imported("*", "evergreen-url/lite/polyfill", 18_000),
  imported("", "evergreen-url/lite/auto", 18_000),
  imported("*", "evergreen-url/idna", 15_300),
  imported("*", "evergreen-url/validation", 24_800),
  imported("{ parse, stringify }", "evergreen-url/query", 11_800),
  imported("*", "evergreen-url/query", 15_400),
  added("evergreen-url/pattern", "evergreen-url", 10_000),
  added("evergreen-url/lite/pattern", "evergreen-url/lite", 7_900),
  added("evergreen-url/relative", "evergreen-url", 1_900),
  added("evergreen-url/file", "evergreen-url", 1_700),
  added("evergreen-url/lite/relative", "evergreen-url/lite", 1_900),
  added("evergreen-url/lite/file", "evergreen-url/lite", 1_400),
  added("evergreen-url/display", "evergreen-url", 8_000),
  imported("*", "evergreen-url/template", 2_150),
  // Nearly all of this is @exodus/bytes, whose size is not ours to budget.
  imported("", "evergreen-url/encodings"),
  script("dist/polyfill.min.js", 32_300),
  script("dist/polyfill.lite.min.js", 18_000),
  script("dist/pattern.min.js", 32_900),
  script("dist/should-polyfill.min.js", 2_150),
  imported(CLASSES, "whatwg-url", undefined, label("whatwg-url")),
  imported(CLASSES, "whatwg-url-minimum", undefined, label("whatwg-url-minimum")),
  imported(
    CLASSES,
    "react-native-url-polyfill/js/URL.js",
    undefined,
    label("react-native-url-polyfill"),
  ),
  imported("", "core-js/actual/url", undefined, label("core-js")),
  imported("{ parse, stringify }", "qs", undefined, label("qs")),
].map(({ title, code, less, budget }) => ({
  title,
  minified: code.length - (less?.length ?? 0),
  gzipped: gzipSync(code).length - (less ? gzipSync(less).length : 0),
  budget,
}));

const bytes = (count) => count?.toLocaleString("en") ?? "";
const table = markdownTable([
  ["Import", "Minified", "Gzipped", "Budget"],
  ...rows.map((row) => [row.title, bytes(row.minified), bytes(row.gzipped), bytes(row.budget)]),
]);
console.log(table);
if (process.argv.includes("--write")) replaceSection("performance.md", "size", table);

for (const { title, gzipped, budget } of rows.filter((row) => row.gzipped > row.budget)) {
  console.error(`${title} is ${gzipped - budget} bytes past its budget`);
  process.exitCode = 1;
}
