// The entry `evergreen-url/relative`.

export type { URLLike } from "../infra/arguments.js";
export { parseReference } from "./parse-reference.js";
export type { Reference, ReferenceKind } from "./reference.js";
export { relative } from "./relative.js";
export { resolve } from "./resolve.js";
