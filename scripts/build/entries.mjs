/** Each subpath of the package, and its source without the extension. */
export const FULL_ENTRIES = {
  index: "lib/index",
  polyfill: "polyfill/index",
  auto: "polyfill/auto",
  idna: "lib/idna/index",
  validation: "lib/validation/index",
  query: "lib/query/index",
  encodings: "lib/encodings/index",
  "pattern/index": "lib/pattern/index",
  "pattern/auto": "polyfill/pattern/auto",
  relative: "lib/relative/index",
  file: "lib/file/index",
  template: "lib/template/index",
  display: "lib/display/index",
  "webidl2js-wrapper": "lib/webidl2js-wrapper/index",
};

export const LITE_ENTRIES = {
  "lite/index": "lib/classes/index",
  "lite/polyfill": "polyfill/index",
  "lite/auto": "polyfill/auto",
  "lite/pattern/index": "lib/pattern/index",
  "lite/pattern/auto": "polyfill/pattern/auto",
  "lite/relative": "lib/relative/index",
  "lite/file": "lib/file/index",
};

/** This shares no file with the others, so that a page that needs no polyfill fetches only this. */
export const CHECK_ENTRIES = { "should-polyfill": "polyfill/should-polyfill" };

/** These need current Node, and so are not compiled to ES5. */
export const NODE_ENTRIES = { conformance: "lib/conformance/index" };

export const ENTRIES = { ...FULL_ENTRIES, ...LITE_ENTRIES, ...CHECK_ENTRIES, ...NODE_ENTRIES };

/** These subpaths have only types, which are in types/. */
export const TYPE_ENTRIES = ["globals", "pattern/globals"];

/** These call `require`, so even the ES modules import them as CommonJS. They are not subpaths. */
export const COMMONJS_MODULES = { "require-encodings": "lib/encodings/require-library" };

/** These are only ever run, and are not subpaths. */
export const PROGRAMS = {
  cli: "lib/cli/main",
  "module-adapter": "lib/conformance/subject/module-adapter",
};
