// Builds the playground into build/playground, a static site, and serves it on this machine.
// With --build it only builds. PORT names the port; 0 is any that is free.

import { join } from "node:path";
import { context } from "esbuild";

const root = join(import.meta.dirname, "..");
const outdir = join(root, "build/playground");

const builder = await context({
  entryPoints: ["index.html", "style.css", "main.ts"].map((name) => join(root, "playground", name)),
  loader: { ".html": "copy" },
  bundle: true,
  minify: true,
  outdir,
});
await builder.rebuild();

if (process.argv.includes("--build")) {
  await builder.dispose();
} else {
  const wanted = process.env.PORT === undefined ? {} : { port: Number(process.env.PORT) };
  const { port } = await builder.serve({ host: "127.0.0.1", servedir: outdir, ...wanted });
  console.log(`The playground is at http://127.0.0.1:${port}/`);
}
