// The entry `evergreen-url/query`. It has four layers: the codec, pairs, keys and values.

export { escape, unescape } from "./codec.js";
export { parseLink, splitLink, withQuery, type WithQueryOptions } from "./links.js";
export type { EscapeOptions, Formatter, Options, Pair, Path } from "./options.js";
export { parse, parsePairs } from "./parse.js";
export type { Parsed, Schema } from "./schema-types.js";
export { stringify } from "./stringify.js";
export { update, type UpdateOptions } from "./update.js";
export { withOptions, type Dialect } from "./with-options.js";
