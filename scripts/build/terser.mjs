import { minify } from "terser";

/** Chosen by trying each option against `npm run size`. */
const COMPRESS = {
  passes: 3,
  inline: 2,
  lhs_constants: false,
  side_effects: false,
  hoist_funs: true,
  reduce_funcs: false,
};

/**
 * A rollup plugin that does the folding and inlining that a user's minifier may not. Names, layout
 * and pure annotations stay, so that the code can still be stepped through and tree-shaken.
 */
export function compressed() {
  return {
    name: "compressed",
    async renderChunk(code, _chunk, { format }) {
      const options = {
        ecma: 5,
        module: format === "es",
        toplevel: true,
        compress: COMPRESS,
        mangle: false,
        format: { ascii_only: true, beautify: true, indent_level: 2, preserve_annotations: true },
      };
      return (await minify(code, options)).code;
    },
  };
}

/** A rollup plugin that minifies a script. The classes keep their names where ES5 cannot set one. */
export function minified() {
  return {
    name: "minified",
    async renderChunk(code) {
      const options = {
        ecma: 5,
        compress: COMPRESS,
        keep_fnames: /^URL(?:SearchParams)?$/,
        format: { ascii_only: true },
      };
      return (await minify(code, options)).code;
    },
  };
}
