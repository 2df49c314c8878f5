import { noticeFor } from "./notice.mjs";

/** A rollup plugin for the code that only Node runs. */
export function nodeOnly() {
  return {
    name: "node-only",
    // This code keeps its names and comments, so the package has neither maps nor sources for it.
    outputOptions: (options) => ({ ...options, sourcemap: false }),
    // Rollup's own CommonJS form takes the URL from `document`, which Jest's jsdom has.
    resolveImportMeta: (_property, { format }) =>
      format === "cjs" ? 'require("node:url").pathToFileURL(__filename).href' : null,
    banner: (chunk) => (chunk.name === "cli" ? "#!/usr/bin/env node" : (noticeFor(chunk) ?? "")),
  };
}
