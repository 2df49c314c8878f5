// The entry `evergreen-url/query`. Data passes through four layers, one way in read/ and the other
// in write/: the codec (escapes), pairs ("&" and "="), keys (paths) and values (the tree and its
// types). edit/ builds on both.

export { escape, unescape } from "./codec.js";
export { parseLink, splitLink, withQuery } from "./edit/links.js";
export { update } from "./edit/update.js";
export type {
  EscapeOptions,
  Formatter,
  LinkOptions,
  Options,
  Pair,
  Path,
  UpdateOptions,
  WithQueryOptions,
} from "./options.js";
export { presets } from "./presets.js";
export { parse, parsePairs } from "./read/parse.js";
export type { Parsed, Schema } from "./schema-types.js";
export { withOptions, type Dialect } from "./with-options.js";
export { stringify } from "./write/stringify.js";
