// The two classes of either build, and all that the entry `evergreen-url/lite` exports.

export { URL } from "./url.js";
export { URLSearchParams, type URLSearchParamsInit } from "./url-search-params.js";
