/**
 * On MuJS, indexing a string takes linear time, so a loop over a long one would take quadratic time.
 * Strings longer than this are cut up first.
 */
export const enum Length {
  Long = 1024,
}

declare const HermesInternal: unknown;

function shortLength(): number {
  return typeof HermesInternal === "object" ? 0 : 16;
}

/** Up to this length a loop beats a regular expression, if the engine has a JIT. Hermes has none. */
export const SHORT = /*#__PURE__*/ shortLength();
