// The URL libraries that the benchmarks and the scoreboard compare, each as a file that Node can
// `require`.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "../support/test-data.mjs";

const { resolve } = createRequire(import.meta.url);

export const REACT_NATIVE_ALIAS = { "react-native": resolve("./react-native.cjs") };

/** This package needs a bundler, and React Native. */
export function bundleReactNativePolyfill() {
  const outfile = join(ROOT, ".cache/react-native-url-polyfill.cjs");
  buildSync({
    entryPoints: [resolve("react-native-url-polyfill/js/URL.js")],
    outfile,
    bundle: true,
    format: "cjs",
    alias: REACT_NATIVE_ALIAS,
  });
  return outfile;
}

export function urlLibraries() {
  return {
    "evergreen-url": resolve("evergreen-url"),
    native: resolve("./native.cjs"),
    "whatwg-url": resolve("whatwg-url"),
    "whatwg-url-minimum": resolve("whatwg-url-minimum"),
    "react-native-url-polyfill": bundleReactNativePolyfill(),
    "core-js": resolve("./core-js.cjs"),
  };
}

/** A library's name with its version. */
export function label(name) {
  if (name === "native") return `Node ${process.versions.node}`;
  if (name === "evergreen-url") return name;
  return `${name} ${JSON.parse(readFileSync(join(ROOT, "node_modules", name, "package.json"), "utf8")).version}`;
}
