// A program has one copy of a build, however it mixes `import` and `require`. For that, `exports` in
// package.json sends both to the same code:
//
//     Condition    import          require
//     "module"     x.mjs           x.mjs      esbuild, Rollup, Vite and webpack, which tree-shake
//     "bun"        x.mjs           x.mjs      Bun would run x.js ahead of the imports before it
//     "workerd"    x.mjs           x.mjs      Cloudflare's Wrangler gives esbuild a list without "module"
//     any other    x.import.mjs    x.js       Node, Deno, Metro and Jest
//
// x.mjs is a real ES module, which a browser can load too. x.import.mjs only hands on what x.js has.

import { basename, resolve } from "node:path";

const WITH_DEFAULT = "\0with-default:";

/** A module that has the exports of another, and has them all as its default export too. */
export function reexportWithDefault(specifier) {
  const from = JSON.stringify(specifier);
  return `import * as entry from ${from};\nexport * from ${from};\nexport default entry;\n`;
}

/**
 * A rollup plugin that gives each x.mjs a default export. Code that was compiled to CommonJS, or
 * written for whatwg-url, may import an entry as a default, and a bundler gives it x.mjs.
 */
export function defaultExports() {
  return {
    name: "default-exports",
    resolveId: (id, _importer, { isEntry }) => (isEntry ? WITH_DEFAULT + resolve(id) : null),
    load: (id) =>
      id.startsWith(WITH_DEFAULT) ? reexportWithDefault(id.slice(WITH_DEFAULT.length)) : null,
  };
}

/** A rollup plugin that writes x.import.mjs beside the x.js of each of `entries`. */
export function importWrappers(entries) {
  return {
    name: "import-wrappers",
    generateBundle(_options, bundle) {
      for (const name of Object.keys(entries)) {
        // Node finds the names in x.js by itself only from 12.20 and 14.13.
        const lines = [
          `import entry from "./${basename(name)}.js";`,
          ...bundle[`${name}.js`].exports.map((each) => `export var ${each} = entry.${each};`),
          "export default entry;\n",
        ];
        this.emitFile({ type: "asset", fileName: `${name}.import.mjs`, source: lines.join("\n") });
      }
    },
  };
}
