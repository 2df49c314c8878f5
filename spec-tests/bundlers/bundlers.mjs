// Production builds for a browser, by each bundler with its default settings.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { rollup } from "rollup";
import { output } from "../../scripts/support/run.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";

const read = (cwd, file) => readFileSync(join(cwd, file), "utf8");

/** Builds `entry` into dist/main.js, with a file for each chunk beside it. */
export async function buildWithWebpack(cwd, entry, settings) {
  const { default: webpack } = await import("webpack");
  const stats = await promisify(webpack)({
    mode: "production",
    context: cwd,
    entry: `./${entry}`,
    output: { path: join(cwd, "dist") },
    performance: false,
    ...settings,
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
}

/** Builds index.html into dist/. */
export async function buildWithVite(cwd) {
  const { build } = await import("vite");
  await build({ root: cwd, configFile: false, logLevel: "warn" });
}

/** Each turns index.js in a project into one script. */
export const BUNDLERS = {
  esbuild: (cwd) =>
    buildSync({ entryPoints: [join(cwd, "index.js")], bundle: true, minify: true, write: false })
      .outputFiles[0].text,

  async Rollup(cwd) {
    const { nodeResolve } = await import("@rollup/plugin-node-resolve");
    const { default: commonjs } = await import("@rollup/plugin-commonjs");
    const plugins = [nodeResolve(), commonjs()];
    const bundle = await rollup({ input: join(cwd, "index.js"), plugins });
    return (await bundle.generate({ format: "iife" })).output[0].code;
  },

  async webpack(cwd) {
    await buildWithWebpack(cwd, "index.js");
    return read(cwd, "dist/main.js");
  },
};

/** Metro's older releases did not read `exports` maps. The project needs a Babel configuration. */
export async function bundleWithMetro(cwd, readsExports) {
  const script = join(ROOT, "scripts/support/metro.cjs");
  await output(process.execPath, [script, String(readsExports)], { cwd });
  return read(cwd, "bundle.js");
}
