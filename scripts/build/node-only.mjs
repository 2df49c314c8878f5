import { resolve } from "node:path";
import { FULL_ENTRIES } from "./entries.mjs";

/**
 * A rollup plugin for the code that only Node runs. That code imports the other entries as they
 * were built, so that it has no say in how they are split into chunks.
 */
export function nodeOnly(extension) {
  const built = new Map(
    Object.entries(FULL_ENTRIES).map(([name, source]) => [
      resolve(`build/${source}.js`),
      `./${name}${extension}`,
    ]),
  );
  return {
    name: "node-only",
    resolveId(id, importer) {
      const entry = importer && built.get(resolve(importer, "..", id));
      return entry ? { id: entry, external: true } : null;
    },
    // Rollup's own CommonJS form takes the URL from `document`, which Jest's jsdom has.
    resolveImportMeta: (_property, { format }) =>
      format === "cjs" ? 'require("node:url").pathToFileURL(__filename).href' : null,
    banner: (chunk) => (chunk.name === "cli" ? "#!/usr/bin/env node" : ""),
  };
}
