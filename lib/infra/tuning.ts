/** Strings longer than this are cut up before a loop runs over them: see `convertInPieces`. */
export const enum Length {
  Long = 1024,
}

declare const HermesInternal: unknown;

function isHermes(): boolean {
  return typeof HermesInternal === "object";
}

/** Hermes has no JIT, so a built-in beats a loop there however short the string. */
export const IS_HERMES = /*#__PURE__*/ isHermes();

/** Up to this length a loop beats a regular expression. */
export const SHORT = IS_HERMES ? 0 : 16;
