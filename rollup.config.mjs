// Bundles what tsc has compiled into build/.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { dts } from "rollup-plugin-dts";
import { declareFirst } from "./scripts/build/declare-first.mjs";
import {
  CHECK_ENTRIES,
  COMMONJS_MODULES,
  ENTRIES,
  FULL_ENTRIES,
  LITE_ENTRIES,
  NODE_ENTRIES,
  PROGRAMS,
} from "./scripts/build/entries.mjs";
import { es5 } from "./scripts/build/es5.mjs";
import { nodeOnly } from "./scripts/build/node-only.mjs";
import { defaultExports, importWrappers } from "./scripts/build/one-copy.mjs";
import { prebuilt } from "./scripts/build/prebuilt.mjs";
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
    // In CommonJS these are properties, which no later minifier can shorten.
    minifyInternalExports: format === "cjs",
    generatedCode: { symbols: false },
  };
}

/** Entries that share their code, once as CommonJS and once as ES modules. */
function modules(entries, chunkFolder, plugins = []) {
  const pass = (format, extension, plugin) => ({
    input: inputs(entries, ".js"),
    external,
    plugins: [...plugins, plugin, sourceMaps(), es5(), compressed(), declareFirst()],
    output: output(format, extension, chunkFolder),
  });
  return [pass("cjs", ".js", importWrappers(entries)), pass("es", ".mjs", defaultExports())];
}

function commonJS(entries) {
  return {
    input: inputs(entries, ".js"),
    plugins: [sourceMaps(), es5(), compressed()],
    output: output("cjs", ".js"),
  };
}

/** These import the other entries as they were built, and so have no say in how those are split. */
function nodeModules(entries, format, extension) {
  return {
    input: inputs(entries, ".js"),
    external,
    plugins: [
      prebuilt(FULL_ENTRIES, format === "es" ? ".import.mjs" : ".js"),
      nodeOnly(),
      sourceMaps(),
    ],
    // Beside the entries, so that every chunk finds them and the package by the same path.
    output: { ...output(format, extension), chunkFileNames: `node-[name]${extension}` },
  };
}

function declarations(entries) {
  return {
    input: inputs(entries, ".d.ts"),
    external,
    plugins: [dts()],
    // An entry that is only imported for its effect declares nothing.
    onwarn: (warning, warn) => warning.code === "EMPTY_BUNDLE" || warn(warning),
    output: output("es", ".d.ts", "types"),
  };
}

function script(file, source, plugins) {
  return {
    input: `build/${source}.js`,
    plugins: [...plugins, sourceMaps(), es5(), minified()],
    // In strict mode, JavaScriptCore gives `findGlobal` no `this`.
    output: { file, format: "iife", strict: false },
  };
}

export default [
  ...modules(FULL_ENTRIES, "chunks", [prebuilt(COMMONJS_MODULES, ".js")]),
  ...modules(LITE_ENTRIES, "lite/chunks", [lite]),
  ...modules(CHECK_ENTRIES),
  commonJS(COMMONJS_MODULES),
  nodeModules(NODE_ENTRIES, "cjs", ".js"),
  nodeModules({ ...NODE_ENTRIES, ...PROGRAMS }, "es", ".mjs"),
  declarations(ENTRIES),
  script("dist/polyfill.min.js", "polyfill/script", []),
  script("dist/polyfill.lite.min.js", "polyfill/script", [lite]),
  script("dist/pattern.min.js", "polyfill/pattern/auto", []),
  script("dist/should-polyfill.min.js", "polyfill/should-polyfill-script", []),
];
