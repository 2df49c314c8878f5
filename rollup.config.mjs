// Bundles what tsc has compiled into build/.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { dts } from "rollup-plugin-dts";
import {
  COMMONJS_ENTRIES,
  ENTRIES,
  FULL_ENTRIES,
  LITE_ENTRIES,
  NODE_ENTRIES,
  PROGRAMS,
} from "./scripts/build/entries.mjs";
import { es5 } from "./scripts/build/es5.mjs";
import { nodeOnly } from "./scripts/build/node-only.mjs";
import { sourceMaps } from "./scripts/build/source-maps.mjs";
import { compressed, minified } from "./scripts/build/terser.mjs";

const external = [/^node:/, /^@exodus\/bytes\//];

/** Swaps each module that has a stand-in without tables, "x.lite.ts" beside "x.ts", for that. */
const lite = {
  name: "lite",
  resolveId(id, importer) {
    const standIn = importer && resolve(importer, "..", id.replace(/\.js$/, ".lite.js"));
    return id.startsWith(".") && existsSync(standIn) ? standIn : null;
  },
};

function inputs(entries, extension) {
  return Object.fromEntries(
    Object.entries(entries).map(([name, source]) => [name, `build/${source}${extension}`]),
  );
}

function output(format, extension, chunkFolder) {
  return {
    dir: "dist",
    format,
    entryFileNames: `[name]${extension}`,
    chunkFileNames: `${chunkFolder}/[name]${extension}`,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: { symbols: false },
  };
}

function modules(entries, format, chunkFolder, plugins) {
  return {
    input: inputs(entries, ".js"),
    external,
    plugins: [...plugins, sourceMaps(), es5(), compressed()],
    output: output(format, format === "es" ? ".mjs" : ".js", chunkFolder),
  };
}

function nodeModules(entries, format, extension) {
  return {
    input: inputs(entries, ".js"),
    external,
    plugins: [nodeOnly(extension), sourceMaps()],
    // Beside the entries, so that every chunk finds them and the package by the same path.
    output: { ...output(format, extension), chunkFileNames: `node-[name]${extension}` },
  };
}

function declarations(entries, extension) {
  return {
    input: inputs(entries, ".d.ts"),
    external,
    plugins: [dts()],
    // An entry that is only imported for its effect declares nothing.
    onwarn: (warning, warn) => warning.code === "EMPTY_BUNDLE" || warn(warning),
    output: output("es", extension, "types"),
  };
}

function script(file, source, plugins) {
  return {
    input: `build/${source}.js`,
    plugins: [...plugins, sourceMaps(), es5(), minified()],
    output: { file, format: "iife" },
  };
}

const ESM_ENTRIES = { ...FULL_ENTRIES, index: "lib/index.esm" };

export default [
  modules({ ...FULL_ENTRIES, ...COMMONJS_ENTRIES }, "cjs", "chunks", []),
  modules(ESM_ENTRIES, "es", "chunks", []),
  modules(LITE_ENTRIES, "cjs", "lite/chunks", [lite]),
  modules(LITE_ENTRIES, "es", "lite/chunks", [lite]),
  nodeModules(NODE_ENTRIES, "cjs", ".js"),
  nodeModules({ ...NODE_ENTRIES, ...PROGRAMS }, "es", ".mjs"),
  declarations(ENTRIES, ".d.ts"),
  declarations({ ...FULL_ENTRIES, ...LITE_ENTRIES, ...NODE_ENTRIES }, ".d.mts"),
  // Again and alone, since the plugin takes a type from another chunk for a value in a namespace.
  declarations({ index: ESM_ENTRIES.index }, ".d.mts"),
  script("dist/polyfill.min.js", "polyfill/script", []),
  script("dist/polyfill.lite.min.js", "polyfill/script", [lite]),
  script("dist/pattern.min.js", "lib/pattern/script", []),
];
