import { minify, transform } from "@swc/core";

/** These run only on current Node. */
const NODE_ONLY = /[\\/]lib[\\/](?:cli|conformance)[\\/]/;

/** Each holds for our source, and spares a helper that would need `Symbol` or cost time. */
const ASSUMPTIONS = {
  ignoreToPrimitiveHint: true,
  iterableIsArray: true,
  noClassCalls: true,
  noDocumentAll: true,
};

/** A rollup plugin that compiles each chunk to ES5. */
export function es5() {
  return {
    name: "es5",
    async renderChunk(code, chunk) {
      if (chunk.moduleIds.some((id) => NODE_ONLY.test(id))) return null;
      const result = await transform(code, {
        swcrc: false,
        isModule: "unknown",
        env: { targets: { ie: "9" }, exclude: ["transform-typeof-symbol", "transform-instanceof"] },
        jsc: { assumptions: ASSUMPTIONS, output: { charset: "ascii" } },
      });
      return result.code;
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
        mangle: { reserved: ["URL", "URLSearchParams"] },
        format: { asciiOnly: true, comments: "some" },
      };
      return (await minify(code, options)).code;
    },
  };
}
