import { transform } from "esbuild";

/** Properties that no user sees and no code names by a string. A user's minifier cannot know that. */
export const INTERNAL =
  `brand copied encoder endsInList hasOpaquePath hostEnd hostStart isSpecial mayHaveTab
  members override pathEnd pathStart pointer undecided unwritten`.split(/\s+/);

const SHORT = Object.fromEntries(INTERNAL.map((name, i) => [name, "tenroaiufschlpvd"[i]]));

/** A rollup plugin that shortens the internal properties' names, alike in every chunk. */
export function shortNames() {
  return {
    name: "short-names",
    renderChunk: (code) =>
      transform(code, {
        mangleProps: new RegExp(`^(?:${INTERNAL.join("|")})$`),
        mangleCache: SHORT,
        sourcemap: true,
        sourcesContent: false,
      }),
  };
}
