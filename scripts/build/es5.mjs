import { transform } from "@swc/core";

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
    async renderChunk(code) {
      const result = await transform(code, {
        swcrc: false,
        sourceMaps: true,
        inlineSourcesContent: false,
        isModule: "unknown",
        env: { targets: { ie: "9" }, exclude: ["transform-typeof-symbol", "transform-instanceof"] },
        jsc: { assumptions: ASSUMPTIONS, output: { charset: "ascii" } },
      });
      return { code: result.code, map: result.map };
    },
  };
}
