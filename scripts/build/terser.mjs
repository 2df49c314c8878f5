import { minify } from "terser";
import { noticeFor } from "./notice.mjs";

const COMPRESS = {
  passes: 2,
  // This would move a function into its one caller, to be made anew on each call. Duktape would take a
  // fifth more time.
  reduce_funcs: false,
  // This would part a pure annotation from its call, which Rollup warns its users of.
  lhs_constants: false,
};

async function render(code, chunk, { format, ...options }) {
  const result = await minify(code, {
    ...options,
    ecma: 5,
    compress: COMPRESS,
    format: { ...format, ascii_only: true, preamble: noticeFor(chunk) },
    sourceMap: { asObject: true },
  });
  return { code: result.code, map: result.decoded_map };
}

/**
 * A rollup plugin that does the folding and inlining that a user's minifier may not. Names, layout
 * and pure annotations stay, so that the code can still be stepped through and tree-shaken.
 */
export function compressed() {
  return {
    name: "compressed",
    renderChunk: (code, chunk, { format }) =>
      render(code, chunk, {
        module: format === "es",
        toplevel: true,
        mangle: false,
        format: { beautify: true, indent_level: 2, preserve_annotations: true },
      }),
  };
}

/** A rollup plugin that minifies a script. The classes keep their names where ES5 cannot set one. */
export function minified() {
  return {
    name: "minified",
    renderChunk(code, chunk) {
      // This keeps the ES5 helpers from becoming globals, and moves no line of the source map.
      // MuJS has no other name for its global object than `this`. Terser may inline a plain call,
      // and make a global of the parameter.
      const enclosed = `(function (scriptThis) {${code}\n}).call(null, this);`;
      return render(enclosed, chunk, {
        keep_fnames: /^URL(?:SearchParams|Pattern)?$/,
      });
    },
  };
}
