import { readdirSync } from "node:fs";
import { basename } from "node:path";

/** The default export of each module in one of the benchmark's folders, by the module's name. */
export async function importAll(folder) {
  const url = new URL(`${folder}/`, import.meta.url);
  const exported = {};
  for (const file of readdirSync(url).sort())
    exported[basename(file, ".mjs")] = (await import(new URL(file, url))).default;
  return exported;
}
