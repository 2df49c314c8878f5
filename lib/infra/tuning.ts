export const enum Length {
  /** Up to this, a loop beats a regular expression. */
  Short = 16,
  /** Past this, a string is cut up before a loop runs over it: see `convertInPieces`. */
  Long = 1024,
  /** From this on, a repeated group could fill the stack on which a regular expression backtracks. */
  Huge = 10_000,
}

declare const HermesInternal: unknown;

function isHermes(): boolean {
  return typeof HermesInternal === "object";
}

/** Hermes has no JIT, so a built-in beats a loop there however short the string. */
export const IS_HERMES = /*#__PURE__*/ isHermes();
