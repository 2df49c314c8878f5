// The entry `evergreen-url/relative`.

export type { URLLike } from "../infra/arguments.js";
export type { SearchParamsLike } from "../infra/search-params.js";
export { formatReference, type ReferenceParts } from "./format-reference.js";
export { parseReference } from "./parse-reference.js";
export type { Reference, ReferenceKind } from "./reference.js";
export { relative } from "./relative.js";
export { resolve } from "./resolve.js";
