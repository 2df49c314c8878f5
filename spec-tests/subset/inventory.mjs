// Lists the regular expressions and the strings of a built file, each with its place in our source.

import { readdirSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { parse } from "acorn";
import { buildSync } from "esbuild";
import { FULL_ENTRIES, LITE_ENTRIES, CHECK_ENTRIES } from "../../scripts/build/entries.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";

/** A file is its code and its source map. These are all that `dist/` has for any engine to run. */
export function shippedFiles() {
  const forNodeOnly = /^(?:cli|conformance|module-adapter|node-)/;
  return readdirSync(join(ROOT, "dist"), { recursive: true })
    .filter((name) => name.endsWith("js.map") && !forNodeOnly.test(name))
    .map((name) => join(ROOT, "dist", name))
    .map((map) => ({
      code: readFileSync(map.slice(0, -".map".length), "utf8"),
      map: JSON.parse(readFileSync(map, "utf8")),
    }));
}

/** `/encodings` needs its peer dependency, and so is not for every engine. */
const ENTRIES = Object.keys({ ...FULL_ENTRIES, ...LITE_ENTRIES, ...CHECK_ENTRIES })
  .map((name) => `evergreen-url/${name}`.replace(/\/index$/, ""))
  .filter((name) => name !== "evergreen-url/encodings");

/**
 * A user's esbuild bundle of every entry, with `options` beside the defaults. It fills the variable
 * `entries`, by the names that they are imported by.
 */
export function bundleOfEntries(options) {
  const contents = ENTRIES.map((name, i) => `import * as e${i} from "${name}";`)
    .concat(`entries = { ${ENTRIES.map((name, i) => `"${name}": e${i}`)} };`)
    .join("\n");
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    external: ["@exodus/bytes"],
    outfile: join(ROOT, "bundle.js"),
    sourcemap: "external",
    sourcesContent: false,
    write: false,
    ...options,
  });
  const [map, code] = outputFiles.map((file) => file.text);
  return { code, map: JSON.parse(map) };
}

/**
 * `builders` are the calls of `RegExp`. `place` is such as "lib/host/ipv4.ts:12". It is a function,
 * since to read the map costs more than all the rest.
 */
export function inventoryOf({ code, map }) {
  const tokens = [];
  const sourceType = /^(?:import|export) /m.test(code) ? "module" : "script";
  parse(code, { ecmaVersion: "latest", sourceType, onToken: tokens });

  let sourceMap;
  const itemsOf = (isWanted, describe) =>
    tokens.filter(isWanted).map((token) => ({
      ...describe(token),
      place() {
        const lines = code.slice(0, token.start).split("\n");
        sourceMap ??= new SourceMap(map);
        const found = sourceMap.findEntry(lines.length - 1, lines.at(-1).length);
        return `${found.originalSource?.replace(/^(?:\.\.\/)+/, "")}:${found.originalLine + 1}`;
      },
    }));

  return {
    patterns: itemsOf(
      ({ type }) => type.label === "regexp",
      ({ value }) => ({ source: value.pattern, flags: value.flags }),
    ),
    strings: itemsOf(
      ({ type }) => type.label === "string" || type.label === "template",
      ({ value, start, end }) => ({ value, raw: code.slice(start, end) }),
    ),
    builders: itemsOf(
      ({ value }, i) => value === "RegExp" && tokens[i + 1].type.label === "(",
      ({ start, end }) => ({ start, end }),
    ),
  };
}
