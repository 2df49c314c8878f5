/** Each subpath of the package, and its source without the extension. */
export const FULL_ENTRIES = {
  index: "lib/index",
  polyfill: "polyfill/index",
  auto: "polyfill/auto",
  idna: "lib/idna/index",
  validation: "lib/validation/index",
  query: "lib/query/index",
  encodings: "lib/encodings/index",
};

export const LITE_ENTRIES = {
  "lite/index": "lib/lite",
  "lite/polyfill": "polyfill/index",
  "lite/auto": "polyfill/auto",
};

/** These need current Node, and so are not compiled to ES5. */
export const NODE_ENTRIES = { conformance: "lib/conformance/index" };

/** These are only ever run, and are not subpaths. */
export const PROGRAMS = {
  cli: "lib/cli/main",
  "module-adapter": "lib/conformance/subject/module-adapter",
};
