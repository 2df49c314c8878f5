import { existsSync, readFileSync } from "node:fs";
import { decode, encode } from "@jridgewell/sourcemap-codec";

/** A segment is [column, source, line in the source, column in the source, name]. */
function isSameLine(a, b) {
  return a[1] === b[1] && a[2] === b[2];
}

/** A map that gives the same file and line for every position, in a seventh of the gzipped size. */
function byLine(map) {
  const mappings = decode(map.mappings).map((segments) =>
    segments
      .filter((segment, i) => i === 0 || !isSameLine(segment, segments[i - 1]))
      .map((segment) => segment.slice(0, 4)),
  );
  return { ...map, names: [], mappings: encode(mappings) };
}

/**
 * A rollup plugin that carries on from tsc's source maps, so that those of dist/ lead to the
 * TypeScript. They name the sources and do not embed them: the package ships lib/ and polyfill/
 * once, where several maps would each hold a copy.
 */
export function sourceMaps() {
  return {
    name: "source-maps",
    load: (id) =>
      existsSync(`${id}.map`)
        ? { code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") }
        : null,
    outputOptions: (options) => ({
      ...options,
      // A script is often copied without its map, and goja and XS refuse one that names a missing map.
      sourcemap: options.sourcemap ?? (options.format === "iife" ? "hidden" : true),
      sourcemapExcludeSources: true,
    }),
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.fileName.endsWith(".map"))
          file.source = JSON.stringify(byLine(JSON.parse(file.source)));
      }
    },
  };
}
