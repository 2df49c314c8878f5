// The entry `evergreen-url/file`.

export type { URLLike } from "../infra/arguments.js";
export type { FileURLToPathOptions, PathToFileURLOptions } from "./options.js";
export { fileURLToPath } from "./to-path.js";
export { pathToFileURL } from "./to-url.js";
