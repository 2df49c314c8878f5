// The entries `evergreen-url/pattern` and `evergreen-url/lite/pattern`.

export { URLPattern } from "./url-pattern.js";
export type {
  URLPatternComponentResult,
  URLPatternInit,
  URLPatternInput,
  URLPatternOptions,
  URLPatternResult,
} from "./dictionaries.js";
