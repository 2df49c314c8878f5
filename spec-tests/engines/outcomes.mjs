import { evaluate, moduleAs, source, toLiteral } from "./programs.mjs";

/** Has an engine put cases to a built module, by way of support/outcomes.cjs. */
export function outcomesOn(engine, path, cases) {
  const parts = [moduleAs("library", path), source("spec-tests/support/outcomes.cjs")];
  return evaluate(engine, parts, `outcomesOf(library, ${toLiteral(cases)})`);
}
