// Compiles the files of spec-tests/types in a project that has the package installed.

import { cpSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { writeFiles } from "../../scripts/support/project.mjs";
import { output } from "../../scripts/support/run.mjs";

const FOLDER = join(import.meta.dirname, "../types");

/** `extensions` picks the module systems that each file is compiled in. */
const RESOLUTIONS = {
  node10: { extensions: ["ts"], options: { module: "commonjs", moduleResolution: "node" } },
  node16: { extensions: ["mts", "cts"], options: { module: "node16" } },
  bundler: { extensions: ["mts"], options: { module: "esnext", moduleResolution: "bundler" } },
};

/** These files need other globals than ES2020's, so each is a program of its own. */
const LIBS = { globals: ["es5"], platform: ["esnext", "dom", "dom.iterable"] };

function compile(typescript, project, resolution, names, compilerOptions) {
  const { extensions, options } = RESOLUTIONS[resolution];
  const files = names.flatMap((name) =>
    extensions.map((extension) => {
      cpSync(join(FOLDER, `${name}.ts`), join(project, `${name}.${extension}`));
      return `${name}.${extension}`;
    }),
  );
  const common = {
    noEmit: true,
    strict: true,
    skipDefaultLibCheck: true,
    target: "es2020",
    types: [],
  };
  writeFiles(project, {
    "tsconfig.json": JSON.stringify({
      files,
      compilerOptions: { ...common, ...options, ...compilerOptions },
    }),
  });
  return output(process.execPath, [join(typescript, "bin/tsc")], { cwd: project });
}

/** Compiles every file. `typescript` is the folder of a release of that package. */
export async function compileTypeTests(typescript, project, resolution) {
  const names = readdirSync(FOLDER).map((file) => basename(file, ".ts"));
  const plain = names.filter((name) => !Object.hasOwn(LIBS, name));
  await compile(typescript, project, resolution, plain, { lib: ["es2020"] });
  for (const [name, lib] of Object.entries(LIBS))
    await compile(typescript, project, resolution, [name], { lib });
}

/** The project must have @types/node. */
export function compileAgainstNodeTypes(typescript, project) {
  const options = { lib: ["esnext"], types: ["node"], skipLibCheck: true };
  return compile(typescript, project, "node16", ["platform"], options);
}
