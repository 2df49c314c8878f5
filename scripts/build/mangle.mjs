import { transform } from "esbuild";

/** The folder that these names are private to. */
const CORE = /[\\/]build[\\/]lib[\\/]/;

/** Property names that no user ever sees. A user's minifier cannot know that. */
const INTERNAL = `
  authorityEnd brand checkCredentials checkDomain checkDomainInput checkOpaqueHost checkUnits
  encoder enter hasOpaquePath isSpecial kind labels list members override owner params pathEnd
  pattern pointer queryEnd reason record revision undecided positions
`
  .trim()
  .split(/\s+/);

const SHORT_NAMES = "etnrisoaulcfhdpgvmybwxkjqzETNRISOAULC";

/** A rollup plugin that shortens the internal property names, the same way in every build. */
export function mangle() {
  const mangleCache = Object.fromEntries(INTERNAL.map((name, i) => [name, SHORT_NAMES[i]]));
  const mangleProps = new RegExp(`^(?:${INTERNAL.join("|")})$`);
  return {
    name: "mangle",
    async transform(code, id) {
      return CORE.test(id) ? (await transform(code, { mangleProps, mangleCache })).code : null;
    },
  };
}
