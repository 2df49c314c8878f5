export const enum Length {
  /** Up to this, a loop beats a regular expression. */
  Short = 16,
  /** Past this, a string is cut up before a loop runs over it: see `convertInPieces`. */
  Long = 1024,
  /** From this on, a repeated group could fill the stack on which a regular expression backtracks. */
  Huge = 10_000,
}

export const enum Count {
  /** Past this many pairs, a query is joined from pieces. On goja each "+=" copies all that came before. */
  Pairs = 64,
}

declare const HermesInternal: unknown, WebAssembly: unknown;

export const IS_HERMES = /*#__PURE__*/ (() => typeof HermesInternal === "object")();

/**
 * Without a JIT, a built-in beats a loop however short the string. The engines that have one also have
 * WebAssembly. A wrong guess costs only time.
 */
export const IS_INTERPRETED = /*#__PURE__*/ (() => typeof WebAssembly !== "object")();
