import { parse } from "acorn";
import { analyze } from "eslint-scope";

/** The `var`s of a scope that its text uses before it declares them. */
function usedEarly(scope) {
  return scope.variables.filter(
    ({ defs: [declaration], references }) =>
      declaration?.type === "Variable" &&
      references.some(({ identifier }) => identifier.start < declaration.name.start),
  );
}

/**
 * A rollup plugin that declares such variables once more, at the start of their scope. That changes
 * nothing, but Qt's QML engine warns of each early use. Compiling loops and inlining both make them.
 */
export function declareFirst() {
  return {
    name: "declare-first",
    renderChunk(code, _chunk, { format }) {
      if (format !== "es") return null;
      const options = { ecmaVersion: 2015, sourceType: "module" };
      const { scopes } = analyze(parse(code, { ...options, ranges: true }), options);
      // From the last to the first, so that no insertion moves a later one.
      for (const scope of scopes.toReversed()) {
        const names = usedEarly(scope).map(({ name }) => name);
        if (names.length === 0) continue;
        const start =
          scope.type === "module" ? scope.block.body[0].start : scope.block.body.start + 1;
        code = `${code.slice(0, start)}var ${names};${code.slice(start)}`;
      }
      // No line has moved, so the source map holds.
      return { code, map: null };
    },
  };
}
