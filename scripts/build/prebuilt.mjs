import { resolve } from "node:path";

/** A rollup plugin that imports `modules` from where another pass has put them, at the top of dist/. */
export function prebuilt(modules, extension) {
  const files = new Map(
    Object.entries(modules).map(([name, source]) => [
      resolve(`build/${source}.js`),
      `./${name}${extension}`,
    ]),
  );
  return {
    name: "prebuilt",
    resolveId(id, importer) {
      const file = importer && files.get(resolve(importer, "..", id));
      return file ? { id: file, external: true } : null;
    },
  };
}
