// Bundles index.js in the working directory into bundle.js, as React Native's tools do.
// The argument says whether Metro is to read `exports` maps, which its older releases did not.

const { createRequire } = require("node:module");
const { join } = require("node:path");

const modules = join(__dirname, "../../spec-tests/bundlers/node_modules");
const requireBundler = createRequire(join(modules, "../package.json"));
const Metro = requireBundler("metro");
const { getDefaultConfig, mergeConfig } = requireBundler("metro-config");

async function bundle(root) {
  const config = mergeConfig(await getDefaultConfig(root), {
    watchFolders: [root, modules],
    maxWorkers: 1,
    cacheStores: [],
    reporter: { update() {} },
    resolver: {
      useWatchman: false,
      nodeModulesPaths: [modules],
      unstable_enablePackageExports: process.argv[2] === "true",
      // The one native module that React Native's URL class asks for.
      resolveRequest: (context, name, platform) =>
        name === "./NativeBlobModule"
          ? { type: "sourceFile", filePath: join(root, "absent.js") }
          : context.resolveRequest(context, name, platform),
    },
    transformer: { hermesParser: true },
  });
  await Metro.runBuild(config, {
    entry: "index.js",
    out: "bundle.js",
    platform: "android",
    dev: false,
    minify: true,
  });
}

bundle(process.cwd());
